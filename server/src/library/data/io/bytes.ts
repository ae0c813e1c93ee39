/** Between Groovy's `byte[]` and a Uint8Array. */
import { GArray } from '../../../values/collections/array';
import { chargeItems } from '../../../values/heap';
import { intValue } from '../../../values/numbers/convert';
import type { Numeric } from '../../../values/numbers/number';
import { GByte } from '../../../values/numbers/small';
import type { Value } from '../../../values/object';
import { classNamed } from '../../../values/types';
import { known } from '../../../values/unknown';
import { param } from '../../params';

export function byteArray(bytes: Uint8Array): GArray {
  chargeItems(bytes.length);
  const boxes = Array.from({ length: 256 }, (_, byte) => new GByte(byte));
  const items = Array.from(bytes, (byte) => boxes[byte]!);
  return new GArray(classNamed('byte'), items);
}

const byteOf = (item: Value): number => intValue(known(item) as Numeric);
export const Bytes = param('byte[]', (value) => {
  const { items } = value as GArray;
  chargeItems(items.length);
  return Uint8Array.from(items, byteOf);
});
