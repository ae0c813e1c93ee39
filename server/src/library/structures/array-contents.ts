/** Equality, hashes and text of arrays by their content, as java.util.Arrays gives them. */
import { GArray } from '../../values/collections/array';
import { listed } from '../../values/collections/collection';
import { equals, visibleHash } from '../../values/equality';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { javaText } from '../../values/text';
import { known } from '../../values/unknown';

export function sameContent(left: GArray | null, right: GArray | null, same = equals): boolean {
  if (left === right) return true;
  if (!left || !right || left.size !== right.size) return false;
  charge(left.size);
  return left.items.every((item, index) => same(item, right.get(index)));
}

export function deepEquals(left: Value, right: Value): boolean {
  if (!(known(left) instanceof GArray && known(right) instanceof GArray)) return equals(left, right);
  const [ours, theirs] = [left as GArray, right as GArray];
  const kindOf = ({ component }: GArray) => component.shape.boxed;
  return kindOf(ours) === kindOf(theirs) && sameContent(ours, theirs, deepEquals);
}

export function contentHash(items: readonly Value[], hashOf = visibleHash): number {
  charge(items.length);
  return items.reduce<number>((code, item) => (Math.imul(code, 31) + hashOf(item)) | 0, 1);
}

export const deepHash = (value: Value): number =>
  value instanceof GArray ? contentHash(value.items, deepHash) : visibleHash(value);

export function contentText(array: GArray | null, textOf = javaText): string {
  if (!array) return 'null';
  charge(array.size);
  return `[${listed(array.items.map((item) => textOf(item)))}]`;
}

export function deepText(value: Value, enclosing: GArray[] = []): string {
  if (!(value instanceof GArray)) return javaText(value);
  return enclosing.includes(value) ? '[...]' : contentText(value, (item) => deepText(item, [...enclosing, value]));
}
