/** The methods of java.util.Collections that make a collection or a view of one. */
import { ArrayList } from '../../values/collections/array-list';
import type { GCollection } from '../../values/collections/collection';
import { cursorOver } from '../../values/collections/cursor';
import { GIterator } from '../../values/collections/iterator';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { copiesOf, emptyList, singletonList } from '../../values/collections/lists/constant-list';
import type { GMap } from '../../values/collections/map';
import { linkedHashSet, MapSet } from '../../values/collections/map-set';
import { WrappedSet } from '../../values/collections/views/wrapped-collections';
import { WrappedMap } from '../../values/collections/views/wrapped-maps';
import {
  wrapCollection,
  wrapList,
  wrapMap,
  type Wrapping,
  wrapSet,
  wrapSortedMap,
  wrapSortedSet,
} from '../../values/collections/views/wrappers';
import { illegalArgument } from '../../values/errors';
import { GObject, type Value } from '../../values/object';
import { classNamed, declareClass } from '../../values/types';
import { fn } from '../entries';
import { listOf } from '../iterables/items';
import { iteratorClass } from '../iterables/iterator-classes';
import { Any, AnyMap, AnySet, Collection, instanceParam, Int, List, Stored, written } from '../params';
import { type Methods, overload, staticsOn } from '../table';
import { enumerationOf } from './legacy';
import { AnyNavigableMap, AnyNavigableSet, SortedMap, SortedSet } from './params';

const COLLECTIONS = 'java.util.Collections';

const fixedSet = (name: string, items: Value[]): GCollection =>
  new WrappedSet(classNamed(`${COLLECTIONS}$${name}`), linkedHashSet(items), 'fixed');

function fixedMap(name: string, ...pairs: [Value, Value][]): GMap {
  const content = new LinkedHashMap();
  for (const pair of pairs) content.put(...pair);
  return new WrappedMap(classNamed(`${COLLECTIONS}$${name}`), content, 'fixed');
}

/** Each call gives the same object. */
const shared = (create: () => Value) => overload([], (run) => run.state(create));

const EMPTY = {
  list: shared(emptyList),
  set: shared(() => fixedSet('EmptySet', [])),
  map: shared(() => fixedMap('EmptyMap')),
};

function views(wrapping: Wrapping): Methods<null> {
  const prefix = wrapping.toLowerCase();
  return {
    [`${prefix}Collection`]: fn([Collection], (inner) => wrapCollection(wrapping, inner)),
    [`${prefix}List`]: fn([List], (inner) => wrapList(wrapping, inner)),
    [`${prefix}Set`]: fn([AnySet], (inner) => wrapSet(wrapping, inner)),
    [`${prefix}SortedSet`]: fn([SortedSet], (inner) => wrapSortedSet(wrapping, inner)),
    [`${prefix}NavigableSet`]: fn([AnyNavigableSet], (inner) => wrapSortedSet(wrapping, inner, 'Navigable')),
    [`${prefix}Map`]: fn([AnyMap], (inner) => wrapMap(wrapping, inner)),
    [`${prefix}SortedMap`]: fn([SortedMap], (inner) => wrapSortedMap(wrapping, inner)),
    [`${prefix}NavigableMap`]: fn([AnyNavigableMap], (inner) => wrapSortedMap(wrapping, inner, 'Navigable')),
  };
}

export const collectionsFactories = staticsOn(COLLECTIONS, {
  emptyList: EMPTY.list,
  emptySet: EMPTY.set,
  emptyMap: EMPTY.map,
  '.EMPTY_LIST': EMPTY.list,
  '.EMPTY_SET': EMPTY.set,
  '.EMPTY_MAP': EMPTY.map,
  emptyIterator: fn([], () => new GIterator(cursorOver([]), [], iteratorClass(`${COLLECTIONS}$EmptyIterator`))),
  emptyEnumeration: fn([], () => enumerationOf(new ArrayList(), 'Collections$EmptyEnumeration')),
  singletonList: fn([Stored], singletonList),
  singleton: fn([Any], (item) => fixedSet('SingletonSet', [item])),
  singletonMap: fn([Any, Stored], (key, value) => fixedMap('SingletonMap', [key, value])),
  nCopies: fn([Int, Stored], (count, item) =>
    count < 0 ? illegalArgument(`List length = ${count}`) : copiesOf(item, count),
  ),
  newSetFromMap: fn([AnyMap], (map) =>
    map.size > 0
      ? illegalArgument('Map is non-empty')
      : new MapSet(declareClass(`${COLLECTIONS}$SetFromMap`, 'java.util.AbstractSet', 'java.io.Serializable'), map),
  ),
  enumeration: fn([Collection], (source) => enumerationOf(source, 'Collections$3')),
  list: fn([written(instanceParam('java.util.Enumeration', GObject))], listOf),
  ...views('Unmodifiable'),
  ...views('Synchronized'),
});
