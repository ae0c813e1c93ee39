/** A map's `keySet()`, `values()` and `entrySet()`, which read and remove through to it. */
import { equals } from '../../equality';
import { readOnly } from '../../errors';
import type { Mutable, Value } from '../../object';
import { unsupported } from '../../signal';
import { declareClass, type GClass } from '../../types';
import { known } from '../../unknown';
import { GCollection, GSet } from '../collection';
import { type Cursor, mappedCursor } from '../cursor';
import { GEntry, GMap, type ViewKind } from '../map';
import { MapSet } from '../map-set';
import { NavigableMap } from '../navigable-map';
import { NavigableSet } from '../tree-map';

const SYNCHRONIZED = 'Collections$SynchronizedSet Collections$SynchronizedCollection Collections$SynchronizedSet';
const LINKED = 'LinkedHashMap$LinkedKeySet LinkedHashMap$LinkedValues LinkedHashMap$LinkedEntrySet';
const nested = (map: string): string => `${map}$KeySet ${map}$Values ${map}$EntrySet`;
const ofSubMap = (order: string): string => `TreeMap$KeySet AbstractMap$2 TreeMap$${order}SubMap$${order}EntrySetView`;
const CONCURRENT = 'concurrent.ConcurrentHashMap';

/** The classes of the keys, values and entries of each class of map, all in java.util. */
const VIEW_CLASSES = new Map([
  ['LinkedHashMap', LINKED],
  ['LinkedHashMap$ReversedLinkedHashMapView', LINKED],
  ['HashMap', nested('HashMap')],
  ['TreeMap', nested('TreeMap')],
  ['EnumMap', nested('EnumMap')],
  ['IdentityHashMap', nested('IdentityHashMap')],
  ['TreeMap$AscendingSubMap', ofSubMap('Ascending')],
  ['TreeMap$DescendingSubMap', ofSubMap('Descending')],
  ['Hashtable', SYNCHRONIZED],
  [CONCURRENT, `${CONCURRENT}$KeySetView ${CONCURRENT}$ValuesView ${CONCURRENT}$EntrySetView`],
  ['ImmutableCollections$Map1', 'AbstractMap$1 AbstractMap$2 ImmutableCollections$Set12'],
  ['ImmutableCollections$MapN', 'AbstractMap$1 AbstractMap$2 ImmutableCollections$MapN$1'],
  ['stream.Collectors$Partition', 'AbstractMap$1 AbstractMap$2 stream.Collectors$Partition$1'],
  ['Collections$EmptyMap', 'Collections$EmptySet Collections$EmptySet Collections$EmptySet'],
  ['Collections$SingletonMap', 'Collections$SingletonSet Collections$SingletonSet Collections$SingletonSet'],
]);
const KINDS: ViewKind[] = ['keys', 'values', 'entries'];

function viewClass(map: GMap, kind: ViewKind): GClass {
  const names = [...map.type.ancestors.keys()].map((type) => VIEW_CLASSES.get(type.name.replace('java.util.', '')));
  const name = (names.find(Boolean) ?? LINKED).split(' ')[KINDS.indexOf(kind)]!;
  return declareClass(
    `java.util.${name}`,
    kind === 'values' ? 'java.util.AbstractCollection' : 'java.util.AbstractSet',
  );
}

const viewClasses = new WeakMap<GClass, Partial<Record<ViewKind, GClass>>>();

class ValuesView extends GCollection {
  constructor(
    readonly type: GClass,
    readonly map: GMap,
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  cursor(): Cursor {
    return mappedCursor(this.map.cursor(), (entry) => entry.value);
  }

  override inAnyOrder(): Iterable<Value> {
    return Array.from(this.map.inAnyOrder(), (entry) => entry.value);
  }

  override clear(): void {
    this.map.clear();
  }

  override storage(): Mutable | undefined {
    return this.map.storage();
  }

  parts(): Iterable<Value> {
    return [this.map];
  }
}

class EntriesView extends GSet {
  constructor(
    readonly type: GClass,
    readonly map: GMap,
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  cursor(): Cursor {
    return this.map.cursor();
  }

  override inAnyOrder(): Iterable<Value> {
    return this.map.inAnyOrder();
  }

  override contains(entry: Value): entry is GEntry {
    if (!(known(entry) instanceof GEntry)) return false;
    const { key, value } = entry as GEntry;
    const found = this.map.get(key);
    return found !== undefined && equals(found, value);
  }

  /** Only a ConcurrentHashMap takes entries this way. */
  override add(entry: Value): boolean {
    if (this.map.type.name !== `java.util.${CONCURRENT}`) return readOnly();
    if (!(known(entry) instanceof GEntry)) return unsupported('adding what is no entry');
    const { key, value } = entry as GEntry;
    return this.map.put(key, value) === undefined;
  }

  override remove(entry: Value): boolean {
    return this.contains(entry) && this.map.remove(entry.key) !== undefined;
  }

  override clear(): void {
    this.map.clear();
  }

  override storage(): Mutable | undefined {
    return this.map.storage();
  }

  parts(): Iterable<Value> {
    return [this.map];
  }
}

export function plainView(map: GMap, kind: ViewKind): GCollection {
  if (!viewClasses.has(map.type)) viewClasses.set(map.type, {});
  const type = (viewClasses.get(map.type)![kind] ??= viewClass(map, kind));
  if (kind === 'values') return new ValuesView(type, map);
  if (kind === 'entries') return new EntriesView(type, map);
  return map instanceof NavigableMap ? new NavigableSet(type, map, true) : new MapSet(type, map, true);
}

/** A map gives the same view each time. */
export function viewOf(map: GMap, kind: ViewKind): GCollection {
  return ((map.views ??= {})[kind] ??= map.view?.(kind) ?? plainView(map, kind));
}

/** The map in which a collection keeps its items, and as what. */
export function viewedBy(collection: Value): [GMap, ViewKind] | undefined {
  if (collection instanceof MapSet) return [collection.map as GMap, 'keys'];
  if (collection instanceof ValuesView) return [collection.map, 'values'];
  return collection instanceof EntriesView ? [collection.map, 'entries'] : undefined;
}

/** Most views refuse each item that is added, but these refuse `addAll` even of nothing. */
export function refusesAddAll(collection: GCollection): boolean {
  const map = collection.storage();
  if (!(map instanceof GMap) || !map.views) return false;
  const { keys, values, entries } = map.views;
  if (map.type.name === 'java.util.Properties') return [keys, values, entries].includes(collection);
  return map.type.name === `java.util.${CONCURRENT}` && [keys, values].includes(collection);
}
