/** The static methods of List, Set, Map and Map.Entry. */
import type { GClosure } from '../../values/closure';
import { type GCollection, GList, GSet } from '../../values/collections/collection';
import { HashMap, hashSet } from '../../values/collections/hash-map';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { listOf } from '../../values/collections/lists/constant-list';
import { GEntry, type GMap } from '../../values/collections/map';
import { ImmutableEntry } from '../../values/collections/map-entry';
import { linkedHashSet } from '../../values/collections/map-set';
import { keyValueHolder, mapOf, setOf } from '../../values/collections/maps/unordered-maps';
import { failComparison } from '../../values/class-cast';
import { illegalArgument, nullPointer } from '../../values/errors';
import type { Value } from '../../values/object';
import { classNamed } from '../../values/types';
import { fn } from '../entries';
import { Any, AnyMap, Collection, Comparator, Entry, Int, rest } from '../params';
import { lambda } from '../streams/functions';
import { type Overload, staticsOn, type Table } from '../table';
import { capacityFor } from './constructors';
import { javaOrder } from './java-order';

const MOST_PAIRS = 10;

const isImmutable = (source: GCollection | GMap): boolean =>
  /^java\.util\.ImmutableCollections\$(List|Set|Map)(\d+|N)$/.test(source.type.name);

const pairsOf = (entries: Iterable<GEntry>): [Value, Value][] => Array.from(entries, ({ key, value }) => [key, value]);

const entry = (key: Value, value: Value): GEntry =>
  new ImmutableEntry(key ?? nullPointer(), value ?? nullPointer(), keyValueHolder());

function ofPairs(count: number): Overload<null> {
  return fn(new Array<typeof Any>(2 * count).fill(Any), (...flat) =>
    mapOf(Array.from({ length: count }, (_, index) => [flat[2 * index]!, flat[2 * index + 1]!])),
  );
}

function comparing(side: 'key' | 'value'): Overload<null>[] {
  const sideOf = (item: Value): Value =>
    item instanceof GEntry ? item[side] : failComparison(item, classNamed(Entry.className));
  const by = (comparator: GClosure | null = null): GClosure =>
    lambda(Comparator.className, 2, [comparator], (left, right) => javaOrder(comparator)(sideOf(left), sideOf(right)));
  return [fn([], by), fn([Comparator], by)];
}

/** `HashMap.newHashMap(size)` and its like. */
function presized(name: string, create: (capacity: number) => Value): Table {
  return staticsOn(`java.util.${name}`, {
    [`new${name}`]: fn([Int], (size) => (size < 0 ? illegalArgument() : create(capacityFor(size)))),
  });
}

export const factories = [
  staticsOn('java.util.List', {
    of: fn([rest(Any)], listOf),
    copyOf: fn([Collection], (source) =>
      source instanceof GList && isImmutable(source) ? source : listOf(source.toArray()),
    ),
  }),
  staticsOn('java.util.Set', {
    of: fn([rest(Any)], setOf),
    copyOf: fn([Collection], (source) =>
      source instanceof GSet && isImmutable(source) ? source : setOf(linkedHashSet(source.inAnyOrder()).toArray()),
    ),
  }),
  staticsOn('java.util.Map', {
    of: Array.from({ length: MOST_PAIRS + 1 }, (_, count) => ofPairs(count)),
    ofEntries: fn([rest(Entry)], (entries) => mapOf(pairsOf(entries))),
    copyOf: fn([AnyMap], (source) => (isImmutable(source) ? source : mapOf(pairsOf(source.inAnyOrder())))),
    entry: fn([Any, Any], entry),
  }),
  staticsOn(Entry.className, {
    comparingByKey: comparing('key'),
    comparingByValue: comparing('value'),
    copyOf: fn([Entry], ({ key, value }) => entry(key, value)),
  }),
  presized('HashMap', (capacity) => new HashMap(capacity)),
  presized('HashSet', (capacity) => hashSet([], capacity)),
  presized('LinkedHashMap', () => new LinkedHashMap()),
  presized('LinkedHashSet', () => linkedHashSet()),
];
