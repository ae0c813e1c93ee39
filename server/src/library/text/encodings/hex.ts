import { GArray } from '../../../values/collections/array';
import { chargeItems } from '../../../values/heap';
import { numberFormatError, parseWhole } from '../../../values/numbers/parse';
import { byteArray } from '../../data/io/inputs';
import { pure } from '../../entries';
import { instanceParam } from '../../params';
import { methodsOn, overload, type Table } from '../../table';
import { STRINGS } from '../params';
import { EncodedText } from './encoded-text';

export const ByteArray = instanceParam('byte[]', GArray);

export function hexOf(bytes: Uint8Array): string {
  chargeItems(bytes.length * 4);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function decodeHex(text: string): Uint8Array {
  if (text.length % 2 !== 0) numberFormatError('odd number of characters in hex string');
  chargeItems(text.length);
  return Uint8Array.from({ length: text.length / 2 }, (_, i) =>
    Number(parseWhole(text.slice(2 * i, 2 * i + 2), 16, 32)),
  );
}

export const hex: Table[] = [
  methodsOn(ByteArray, { encodeHex: overload([], (run, self) => new EncodedText(run, 2, self, hexOf)) }),
  methodsOn(STRINGS, { decodeHex: pure([], (self) => byteArray(decodeHex(self))) }),
];
