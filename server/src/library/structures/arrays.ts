/** java.util.Arrays. */
import { GCharacter } from '../../values/character';
import type { GClosure } from '../../values/closure';
import { GArray, storeIn } from '../../values/collections/array';
import { ArrayView } from '../../values/collections/lists/array-view';
import { sortItems } from '../../values/collections/sort';
import { equals } from '../../values/equality';
import { fail, illegalArgument } from '../../values/errors';
import { charge, chargeItems } from '../../values/heap';
import { convertNumber } from '../../values/numbers/convert';
import type { Value } from '../../values/object';
import { BOOLEAN, type GClass, isInstance, OBJECT } from '../../values/types';
import { fn } from '../entries';
import { Any, Int, nullable, ObjectArray, param, PRIMITIVE_ARRAYS, rest, written } from '../params';
import { functionParam } from '../streams/functions';
import { type Methods, type Param, staticsOn } from '../table';
import { contentHash, contentText, deepEquals, deepHash, deepText, sameContent } from './array-contents';
import { binarySearch, javaOrder } from './java-order';
import { IntFunction, OptionalComparator } from './params';

const ARRAYS = 'java.util.Arrays';
const outside = (message?: string): never => fail('java.lang.ArrayIndexOutOfBoundsException', message);

function checkSpan(array: GArray, from: number, to: number): void {
  if (from > to) illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.size) outside(`Array index out of range: ${from < 0 ? from : to}`);
  charge(to - from);
}

function blank({ shape: { boxed } }: GClass): Value {
  if (!boxed) return null;
  return boxed === BOOLEAN ? false : (convertNumber(0, boxed) ?? new GCharacter(0));
}

function copyOfRange(array: GArray, from: number, to: number): GArray {
  if (from > to) illegalArgument(`${from} > ${to}`);
  if (from < 0 || from > array.size) outside();
  chargeItems(to - from);
  const items = array.items.slice(from, to);
  for (const filler = blank(array.component); items.length < to - from;) items.push(filler);
  return new GArray(array.component, items);
}

function fill(array: GArray, from: number, to: number, itemAt: (index: number) => Value): null {
  checkSpan(array, from, to);
  for (let index = from; index < to; index++) storeIn(array, index, itemAt(index));
  return null;
}

function sort(array: GArray, from: number, to: number, comparator: GClosure | null = null): null {
  checkSpan(array, from, to);
  const sorted = sortItems(array.items.slice(from, to), javaOrder(comparator));
  return fill(array, from, to, (index) => sorted[index - from]!);
}

function search(array: GArray, from: number, to: number, key: Value, comparator: GClosure | null = null): number {
  checkSpan(array, from, to);
  return binarySearch(array, from, to, key, javaOrder(comparator));
}

function mismatch(left: GArray, right: GArray): number {
  const shorter = Math.min(left.size, right.size);
  charge(shorter);
  for (let index = 0; index < shorter; index++) if (!equals(left.get(index), right.get(index))) return index;
  return left.size === right.size ? -1 : shorter;
}

/** Null comes before any other item. */
function compare(left: GArray, right: GArray): number {
  for (let index = 0; index < left.size && index < right.size; index++) {
    charge(1);
    const [ours, theirs] = [left.get(index), right.get(index)];
    const order =
      ours === null || theirs === null
        ? Number(theirs === null) - Number(ours === null)
        : javaOrder(null)(ours, theirs);
    if (order !== 0) return order;
  }
  return left.size - right.size;
}

function methodsFor(Source: Param<GArray>): Methods<null> {
  const Item = Source === ObjectArray ? Any : param(Source.className.slice(0, -2), (value) => value);
  const Target = written(Source);
  return {
    toString: fn([nullable(Source)], contentText),
    hashCode: fn([nullable(Source)], (array) => (array ? contentHash(array.items) : 0)),
    equals: fn([nullable(Source), nullable(Source)], sameContent),
    mismatch: fn([Source, Source], mismatch),
    compare: fn([Source, Source], compare),
    copyOf: fn([Source, Int], (array, size) =>
      size < 0 ? fail('java.lang.NegativeArraySizeException', `${size}`) : copyOfRange(array, 0, size),
    ),
    copyOfRange: fn([Source, Int, Int], copyOfRange),
    fill: [
      fn([Target, Item], (array, item) => fill(array, 0, array.size, () => item)),
      fn([Target, Int, Int, Item], (array, from, to, item) => fill(array, from, to, () => item)),
    ],
    sort: [fn([Target], (array) => sort(array, 0, array.size)), fn([Target, Int, Int], sort)],
    binarySearch: [
      fn([Source, Item], (array, key) => search(array, 0, array.size, key)),
      fn([Source, Int, Int, Item], search),
    ],
  };
}

function setAll(array: GArray, generate: GClosure): null {
  const { boxed } = array.component.shape;
  return fill(array, 0, array.size, (index) => {
    const item = generate.call(index);
    return !boxed || isInstance(item, boxed)
      ? item
      : fail(`java.lang.${item === null ? 'NullPointer' : 'ClassCast'}Exception`);
  });
}

const Objects = written(ObjectArray);
const [Ints, Longs] = PRIMITIVE_ARRAYS.map(written) as [Param<GArray>, Param<GArray>];

export const arrays = [
  ...[ObjectArray, ...PRIMITIVE_ARRAYS].map((Source) => staticsOn(ARRAYS, methodsFor(Source))),
  staticsOn(ARRAYS, {
    asList: [
      fn([ObjectArray], (array) => new ArrayView(array)),
      fn([rest(Any)], (items) => new ArrayView(new GArray(OBJECT, items))),
    ],
    deepToString: fn([nullable(ObjectArray)], deepText),
    deepHashCode: fn([nullable(ObjectArray)], deepHash),
    deepEquals: fn([nullable(ObjectArray), nullable(ObjectArray)], deepEquals),
    sort: [
      fn([Objects, OptionalComparator], (array, comparator) => sort(array, 0, array.size, comparator)),
      fn([Objects, Int, Int, OptionalComparator], sort),
    ],
    binarySearch: [
      fn([ObjectArray, Any, OptionalComparator], (array, key, comparator) =>
        search(array, 0, array.size, key, comparator),
      ),
      fn([ObjectArray, Int, Int, Any, OptionalComparator], search),
    ],
    setAll: [
      fn([Objects, IntFunction], setAll),
      fn([Ints, functionParam('IntUnaryOperator', 'applyAsInt')], setAll),
      fn([Longs, functionParam('IntToLongFunction', 'applyAsLong')], setAll),
    ],
  }),
];
