/** Groovy's methods that visit each entry of a map, to act on it or make something of it. */
import { GClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import { GCollection } from '../../values/collections/collection';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import type { GEntry, GMap } from '../../values/collections/map';
import { similarMap } from '../../values/collections/similar';
import type { Value } from '../../values/object';
import { known } from '../../values/unknown';
import { addEntry, addPart } from '../iterables/collecting';
import { levelClosure } from '../iterables/grouping';
import { Any, AnyMap, Closure, Collection, List, rest, Stored, written } from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { callWithEntry } from './entry-calls';

function collect(map: GMap, target: GCollection, transform: GClosure): GCollection {
  for (const entry of map) target.add(callWithEntry(transform, entry));
  return target;
}

function collectMany(map: GMap, target: GCollection, project: GClosure): GCollection {
  for (const entry of map) addPart(target, callWithEntry(project, entry));
  return target;
}

function collectEntries(run: Run, map: GMap, target: GMap, transform: GClosure): GMap {
  for (const entry of map) addEntry(run, target, callWithEntry(transform, entry));
  return target;
}

function groupEntriesBy(map: GMap, keyOf: GClosure | undefined): GMap {
  const groups = new LinkedHashMap();
  for (const entry of map) {
    const key = keyOf ? callWithEntry(keyOf, entry) : entry;
    const group = groups.get(key) as ArrayList | undefined;
    if (group) group.add(entry);
    else groups.put(key, new ArrayList([entry]));
  }
  return groups;
}

function groupBy(map: GMap, [level, ...deeper]: Value[]): GMap {
  const groups = groupEntriesBy(map, levelClosure(level));
  for (const group of groups) {
    const part = similarMap(map);
    for (const { key, value } of (group.value as ArrayList).items as GEntry[]) part.put(key, value);
    group.setValue(deeper.length > 0 ? groupBy(part, deeper) : part);
  }
  return groups;
}

export const mapCollecting = methodsOn(AnyMap, {
  each: overload([Closure], (_run, self, action) => {
    for (const entry of self) callWithEntry(action, entry);
    return self;
  }),
  reverseEach: overload([Closure], (_run, self, action) => {
    for (const entry of [...self].reverse()) callWithEntry(action, entry);
    return self;
  }),
  eachWithIndex: overload([Closure], (_run, self, action) => {
    let index = 0;
    for (const entry of self) {
      if (action.arity === 3) action.apply([entry.key, entry.value, index++]);
      else if (action.arity === 2) action.call2(entry, index++);
      else action.call(entry);
    }
    return self;
  }),
  collect: [
    overload([Closure], (_run, self, transform) => collect(self, new ArrayList(), transform)),
    overload([written(Collection), Closure], (_run, self, target, transform) => collect(self, target, transform)),
  ],
  collectMany: [
    overload([Closure], (_run, self, project) => collectMany(self, new ArrayList(), project)),
    overload([written(Collection), Closure], (_run, self, target, project) => collectMany(self, target, project)),
  ],
  collectEntries: [
    overload([Closure], (run, self, transform) => collectEntries(run, self, similarMap(self), transform)),
    overload([written(AnyMap), Closure], collectEntries),
  ],
  findResults: overload([Closure], (_run, self, transform) => {
    const results: Value[] = [];
    for (const entry of self) {
      const result = known(callWithEntry(transform, entry));
      if (result !== null) results.push(result);
    }
    return new ArrayList(results);
  }),
  inject: overload([Stored, Closure], (_run, self, initial, combine) => {
    let result = initial;
    for (const entry of self) {
      result = combine.arity === 3 ? combine.apply([result, entry.key, entry.value]) : combine.call2(result, entry);
    }
    return result;
  }),
  countBy: overload([Closure], (_run, self, keyOf) => {
    const counts = new LinkedHashMap();
    for (const entry of self) {
      const key = callWithEntry(keyOf, entry);
      counts.put(key, ((counts.get(key) as number | undefined) ?? 0) + 1);
    }
    return counts;
  }),
  groupEntriesBy: overload([Closure], (_run, self, keyOf) => groupEntriesBy(self, keyOf)),
  groupBy: [
    overload([Closure], (_run, self, keyOf) => groupBy(self, [keyOf])),
    overload([List], (_run, self, levels) => groupBy(self, levels.toArray())),
    overload([rest(Any)], (_run, self, levels) => groupBy(self, levels)),
  ],
});
