/** The ends of the maps and sets that keep their order of insertion. */
import type { GCollection } from '../../values/collections/collection';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { type GEntry, GMap, type ViewKind } from '../../values/collections/map';
import { ImmutableEntry } from '../../values/collections/map-entry';
import { MapSet } from '../../values/collections/map-set';
import { viewOf } from '../../values/collections/views/map-views';
import { ReversedMap } from '../../values/collections/views/reversed';
import { noSuchElement } from '../../values/errors';
import type { Value } from '../../values/object';
import { declareClass } from '../../values/types';
import { Any, Collection, instanceParam, param, Stored } from '../params';
import { methodsOn, mutator, overload } from '../table';

const Linked = instanceParam('java.util.LinkedHashMap', LinkedHashMap);
const SequencedMap = instanceParam('java.util.SequencedMap', GMap);
const LinkedSet = instanceParam('java.util.LinkedHashSet', MapSet<GMap>);
const SequencedCollection = param('java.util.SequencedCollection', Collection.adapt);

const LINKED_VIEWS: [name: string, kind: ViewKind][] = [
  ['KeySet', 'keys'],
  ['Values', 'values'],
  ['EntrySet', 'entries'],
];

type End = <T>(items: Iterable<T>) => T | undefined;

const first: End = ([item]) => item;
const last: End = (items) => [...items].at(-1);

function snapshot(entry: GEntry | undefined): GEntry | undefined {
  const type = declareClass('jdk.internal.util.NullableKeyValueHolder', 'java.util.Map$Entry');
  return entry && new ImmutableEntry(entry.key, entry.value, type);
}

const pollEntry = (end: End) =>
  mutator([], (_run, self: GMap) => {
    const entry = snapshot(end(self));
    if (entry) self.remove(entry.key);
    return entry;
  });

function itemAt(source: GCollection, end: End): Value {
  const item = end(source);
  return item === undefined ? noSuchElement(null) : item;
}

const removeEnd = (end: End) =>
  mutator([], (_run, self: GCollection) => {
    const item = itemAt(self, end);
    self.remove(item);
    return item;
  });

function putLast(map: GMap, key: Value, value: Value): Value | undefined {
  const old = map.remove(key);
  map.put(key, value);
  return old;
}

function putFirst(map: GMap, key: Value, value: Value): Value | undefined {
  const old = map.remove(key);
  const others = Array.from(map, (entry) => [entry.key, entry.value] as const);
  map.clear();
  map.put(key, value);
  for (const pair of others) map.put(...pair);
  return old;
}

const reversed = (map: GMap): GMap => (map instanceof ReversedMap ? map.inner : new ReversedMap(map));

export const sequenced = [
  methodsOn(SequencedMap, {
    firstEntry: overload([], (_run, self) => snapshot(first(self))),
    lastEntry: overload([], (_run, self) => snapshot(last(self))),
    pollFirstEntry: pollEntry(first),
    pollLastEntry: pollEntry(last),
  }),
  methodsOn(instanceParam('java.util.SequencedMap', ReversedMap), {
    reversed: overload([], (_run, self) => reversed(self)),
  }),
  methodsOn(Linked, {
    putFirst: mutator([Any, Stored], (_run, self, key, value) => putFirst(self, key, value)),
    putLast: mutator([Any, Stored], (_run, self, key, value) => putLast(self, key, value)),
    reversed: overload([], (_run, self) => reversed(self)),
    sequencedKeySet: overload([], (_run, self) => viewOf(self, 'keys')),
    sequencedValues: overload([], (_run, self) => viewOf(self, 'values')),
    sequencedEntrySet: overload([], (_run, self) => viewOf(self, 'entries')),
  }),
  ...LINKED_VIEWS.map(([name, kind]) =>
    methodsOn(param(`java.util.LinkedHashMap$Linked${name}`, Collection.adapt), {
      reversed: overload([], (_run, self) => {
        const [map] = self.parts();
        return viewOf(reversed(map as GMap), kind);
      }),
    }),
  ),
  methodsOn(SequencedCollection, {
    getFirst: overload([], (_run, self) => itemAt(self, first)),
    getLast: overload([], (_run, self) => itemAt(self, last)),
  }),
  methodsOn(param('java.util.SequencedSet', Collection.adapt), {
    removeFirst: removeEnd(first),
    removeLast: removeEnd(last),
  }),
  methodsOn(LinkedSet, {
    addFirst: mutator([Any], (_run, self, item) => void putFirst(self.map, item, true)),
    addLast: mutator([Any], (_run, self, item) => void putLast(self.map, item, true)),
    reversed: overload([], (_run, self) => {
      const name = 'java.util.LinkedHashSet$1ReverseLinkedHashSetView';
      return new MapSet(declareClass(name, 'java.util.AbstractSet', 'java.util.SequencedSet'), reversed(self.map));
    }),
  }),
];
