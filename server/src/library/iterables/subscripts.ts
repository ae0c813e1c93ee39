/** Reading by subscript: `xs[-1]`, `xs[1..2]`, `xs[0, 2]` and `xs['name']`. */
import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import { GCollection, type GList } from '../../values/collections/collection';
import { EmptyRange, GRange, IntRange } from '../../values/collections/range';
import { fail, GThrowable, Thrown } from '../../values/errors';
import { intValue } from '../../values/numbers/convert';
import type { Value } from '../../values/object';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import {
  AnyIterable,
  AnyIterator,
  Collection,
  instanceParam,
  Int,
  List,
  Num,
  ObjectArray,
  param,
  PRIMITIVE_ARRAYS,
  Str,
} from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { type Bounds, boundsOf, normalIndex } from './bounds';
import { collectionLike, itemsBetween, itemsOf, walk } from './items';
import { toInt } from './orders';

const MISSING_PROPERTY = classNamed('groovy.lang.MissingPropertyException');

export const AnyRange = instanceParam('groovy.lang.Range', GRange);
export const ArrayIndex = param('java.lang.Integer', Int.adapt);

/** A list has null past its end, where an array fails. */
function itemAt(source: GList | GArray, index: number): Value {
  const { size } = source;
  const position = normalIndex(index, size);
  return position < size || source instanceof GArray ? source.get(position) : null;
}

export function itemsWithin(run: Run, source: GList | GArray, { from, to, isReverse }: Bounds): Value[] {
  const items = itemsBetween(run, source, from, to);
  return isReverse ? items.reverse() : items;
}

const slice = (run: Run, source: GList | GArray, range: GRange): Value[] =>
  range instanceof EmptyRange ? [] : itemsWithin(run, source, boundsOf(run, range, source.size));

/** The items at some indexes, among which may be ranges and collections of more. */
export function select(
  run: Run,
  indexes: GCollection,
  at: (index: number) => Value,
  within: (range: GRange) => Value[],
): Value[] {
  return indexes.toArray().flatMap((index) => {
    if (known(index) instanceof GRange) return within(index as GRange);
    return index instanceof GCollection ? select(run, index, at, within) : [at(toInt(run, index))];
  });
}

function primitiveAt(array: GArray, index: number): Value {
  return index < array.size ? itemAt(array, index) : fail('java.lang.ArrayIndexOutOfBoundsException', null);
}

/** A primitive array takes each item of a range as an index, so that `0..-1` is its first and its last. */
function primitivesAt(run: Run, array: GArray, range: GRange): Value[] {
  return Array.from(range, (index) => primitiveAt(array, toInt(run, index)));
}

function primitiveSlice(run: Run, array: GArray, range: GRange): Value[] {
  if (!(range instanceof IntRange)) return primitivesAt(run, array, range);
  const { from, to, isReverse } = boundsOf(run, range, array.size);
  const items = from >= to ? [] : primitivesAt(run, array, new IntRange(from, to - 1));
  return isReverse ? items.reverse() : items;
}

function propertyOfEach(run: Run, source: GCollection, name: string): ArrayList {
  const values: Value[] = [];
  try {
    for (const item of walk(source)) if (known(item) !== null) values.push(run.getProperty(item, name));
  } catch (thrown) {
    const reason = thrown instanceof Thrown ? thrown.exception : undefined;
    if (!(reason instanceof GThrowable) || reason.type !== MISSING_PROPERTY) throw thrown;
    const message =
      reason.message && `Exception evaluating property '${name}' for ${source.type.name}, Reason: ${reason.javaText()}`;
    fail(MISSING_PROPERTY.name, message);
  }
  return new ArrayList(values);
}

function nthItem(source: Value, index: number): Value {
  if (index < 0) return itemsOf(source).at(index) ?? null;
  let position = 0;
  for (const item of walk(source)) if (position++ === index) return item;
  return null;
}

export const subscripts = [
  methodsOn(List, {
    getAt: [
      overload([Int], (_run, self, index) => itemAt(self, index)),
      overload([Num], (_run, self, index) => itemAt(self, intValue(index))),
    ],
  }),
  methodsOn([List, ObjectArray], {
    getAt: [
      overload([AnyRange], (run, self, range) => collectionLike(self, slice(run, self, range))),
      overload([Collection], (run, self, indexes) => {
        const within = (range: GRange): Value[] => slice(run, self, range);
        return new ArrayList(select(run, indexes, (index) => itemAt(self, index), within));
      }),
    ],
  }),
  methodsOn([ObjectArray, ...PRIMITIVE_ARRAYS], {
    getAt: overload([ArrayIndex], (_run, self, index) => itemAt(self, index)),
  }),
  methodsOn(PRIMITIVE_ARRAYS, {
    getAt: [
      overload([AnyRange], (run, self, range) => new ArrayList(primitiveSlice(run, self, range))),
      overload([Collection], (run, self, indexes) => {
        const within = (range: GRange): Value[] => primitivesAt(run, self, range);
        return new ArrayList(select(run, indexes, (index) => primitiveAt(self, index), within));
      }),
    ],
  }),
  methodsOn([AnyIterable, AnyIterator], { getAt: overload([Int], (_run, self, index) => nthItem(self, index)) }),
  methodsOn(Collection, { getAt: overload([Str], propertyOfEach) }),
  methodsOn([Collection, ObjectArray, ...PRIMITIVE_ARRAYS], {
    getIndices: overload([], (_run, self) => new IntRange(0, self.size, false, true)),
  }),
];
