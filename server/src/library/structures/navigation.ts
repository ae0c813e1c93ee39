/** The ends, neighbours and parts of sorted maps and sets. */
import { GIterator } from '../../values/collections/iterator';
import { ImmutableEntry } from '../../values/collections/map-entry';
import type { Bound, NavigableMap } from '../../values/collections/navigable-map';
import type { Side, TreeNode } from '../../values/collections/red-black-tree';
import { NavigableSet, TreeMap } from '../../values/collections/tree-map';
import { viewOf } from '../../values/collections/views/map-views';
import { noSuchElement, readOnly } from '../../values/errors';
import type { Value } from '../../values/object';
import { iteratorClass, iteratorClassOf } from '../iterables/iterator-classes';
import { Any, Bool, instanceParam } from '../params';
import { type Methods, methodsOn, mutator, overload } from '../table';
import { comparatorObject } from './java-order';
import { AnyNavigableMap, AnyNavigableSet, SortedMap, SortedSet } from './params';

const NEIGHBOURS: [name: string, side: Side, inclusive: boolean][] = [
  ['lower', 'left', false],
  ['floor', 'left', true],
  ['ceiling', 'right', true],
  ['higher', 'right', false],
];

const snapshot = (node: TreeNode | undefined): ImmutableEntry | null =>
  node ? new ImmutableEntry(node.key, node.value) : null;

const endKey = (map: NavigableMap, side: Side): Value => (map.end(side) ?? noSuchElement(null)).key;

/** It does not look the key up, which a comparator that never gives 0 would not find. */
function poll(map: NavigableMap, side: Side): ImmutableEntry | null {
  map.checkWritable();
  const cursor = (side === 'left' ? map : map.descending()).cursor();
  if (!cursor.hasNext()) return null;
  const { key, value } = cursor.next();
  cursor.remove!();
  return new ImmutableEntry(key, value);
}

const from = (key: Value, inclusive = true): Bound => ({ key, inclusive });
const upTo = (key: Value, inclusive = false): Bound => ({ key, inclusive });

/** `headMap`, `tailMap` and `subMap`, or the same for a set. */
function parts<Self>(noun: string, slice: (self: Self, first?: Bound, last?: Bound) => Value): Methods<Self> {
  return {
    [`head${noun}`]: [
      overload([Any], (_run, self, key) => slice(self, undefined, upTo(key))),
      overload([Any, Bool], (_run, self, key, inclusive) => slice(self, undefined, upTo(key, inclusive))),
    ],
    [`tail${noun}`]: [
      overload([Any], (_run, self, key) => slice(self, from(key))),
      overload([Any, Bool], (_run, self, key, inclusive) => slice(self, from(key, inclusive))),
    ],
    [`sub${noun}`]: [
      overload([Any, Any], (_run, self, first, last) => slice(self, from(first), upTo(last))),
      overload([Any, Bool, Any, Bool], (_run, self, first, withFirst, last, withLast) =>
        slice(self, from(first, withFirst), upTo(last, withLast)),
      ),
    ],
  };
}

function neighbours<Self>(
  suffix: string,
  mapOf: (self: Self) => NavigableMap,
  result: (node: TreeNode | undefined) => Value | undefined,
): Methods<Self> {
  return Object.fromEntries(
    NEIGHBOURS.map(([name, side, inclusive]) => [
      name + suffix,
      overload([Any], (_run, self: Self, key) => result(mapOf(self).nearest(key, side, inclusive))),
    ]),
  );
}

const keyOf = (node: TreeNode | undefined): Value | undefined => node?.key;
const setOver = (like: NavigableSet, map: NavigableMap): NavigableSet =>
  new NavigableSet(like.type, map, like.isKeyView);

const descendingMap = overload([], (_run, self: NavigableMap) => self.descending());
const descendingSet = overload([], (_run, self: NavigableSet) => setOver(self, self.map.descending()));
const setEnd = (side: Side) => overload([], (_run, self: NavigableSet) => endKey(self.map, side));
const removeEnd = (side: Side) =>
  mutator([], (_run, self: NavigableSet) => (poll(self.map, side) ?? noSuchElement(null)).key);

export const navigation = [
  methodsOn(SortedMap, {
    comparator: overload([], (run, self) => comparatorObject(run, self.comparator)),
    firstKey: overload([], (_run, self) => endKey(self, 'left')),
    lastKey: overload([], (_run, self) => endKey(self, 'right')),
    putFirst: overload([Any, Any], readOnly),
    putLast: overload([Any, Any], readOnly),
    ...parts<NavigableMap>('Map', (self, first, last) => self.slice(first, last)),
  }),
  methodsOn(AnyNavigableMap, {
    firstEntry: overload([], (_run, self) => snapshot(self.end('left'))),
    lastEntry: overload([], (_run, self) => snapshot(self.end('right'))),
    pollFirstEntry: mutator([], (_run, self) => poll(self, 'left')),
    pollLastEntry: mutator([], (_run, self) => poll(self, 'right')),
    ...neighbours<NavigableMap>('Key', (self) => self, keyOf),
    ...neighbours<NavigableMap>('Entry', (self) => self, snapshot),
    descendingMap,
    reversed: descendingMap,
    navigableKeySet: overload([], (_run, self) => viewOf(self, 'keys')),
    descendingKeySet: overload([], (_run, self) => viewOf(self.descending(), 'keys')),
  }),
  methodsOn(SortedSet, {
    comparator: overload([], (run, self) => comparatorObject(run, self.map.comparator)),
    first: setEnd('left'),
    last: setEnd('right'),
    getFirst: setEnd('left'),
    getLast: setEnd('right'),
    removeFirst: removeEnd('left'),
    removeLast: removeEnd('right'),
    addFirst: overload([Any], readOnly),
    addLast: overload([Any], readOnly),
    ...parts<NavigableSet>('Set', (self, first, last) => setOver(self, self.map.slice(first, last))),
  }),
  methodsOn(AnyNavigableSet, {
    pollFirst: mutator([], (_run, self) => poll(self.map, 'left')?.key),
    pollLast: mutator([], (_run, self) => poll(self.map, 'right')?.key),
    ...neighbours<NavigableSet>('', (self) => self.map, keyOf),
    descendingSet,
    reversed: descendingSet,
  }),
  methodsOn(
    ['TreeSet', 'TreeMap$KeySet'].map((name) => instanceParam(`java.util.${name}`, NavigableSet)),
    {
      descendingIterator: overload([], (_run, self) => {
        const descending = setOver(self, self.map.descending());
        const isOfWholeMap = self.isKeyView && self.map instanceof TreeMap;
        const type = isOfWholeMap ? iteratorClass('TreeMap$DescendingKeyIterator') : iteratorClassOf(descending);
        return new GIterator(descending.cursor(), [self], type);
      }),
    },
  ),
];
