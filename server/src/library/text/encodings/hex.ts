import { GArray } from '../../../values/collections/array';
import { iterate } from '../../../values/collections/iterate';
import { chargeItems } from '../../../values/heap';
import { numberFormatError, parseWhole } from '../../../values/numbers/parse';
import { byteArray } from '../../data/io/bytes';
import { pure } from '../../entries';
import { Closure, instanceParam } from '../../params';
import { methodsOn, overload, type Table } from '../../table';
import { STRINGS } from '../params';
import { EncodedText } from './encoded-text';

export const BYTE_ARRAYS = ['byte[]', 'java.lang.Byte[]'].map((name) => instanceParam(name, GArray));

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
  methodsOn(BYTE_ARRAYS, {
    encodeHex: overload([], (run, self) => new EncodedText(run, 2, self, hexOf)),
    eachByte: overload([Closure], (_, self, action) => {
      for (const byte of iterate(self)) action.call(byte);
    }),
  }),
  methodsOn(STRINGS, { decodeHex: pure([], (self) => byteArray(decodeHex(self))) }),
];
