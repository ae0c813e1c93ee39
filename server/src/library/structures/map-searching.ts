/** Groovy's methods that test or pick the entries of a map. */
import type { GClosure } from '../../values/closure';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import type { GEntry, GMap } from '../../values/collections/map';
import { cloneSimilarMap, similarMap } from '../../values/collections/similar';
import { viewOf } from '../../values/collections/views/map-views';
import { add } from '../../values/numbers/arithmetic';
import type { Numeric } from '../../values/numbers/number';
import type { Value } from '../../values/object';
import { truth } from '../../values/truth';
import { known } from '../../values/unknown';
import { retainAll } from '../iterables/changing';
import { Any, AnyMap, Closure, Collection, Int, Num, rest, Stored } from '../params';
import { methodsOn, mutator, overload } from '../table';
import { removeIf } from './collections';
import { callWithEntry, entryPasses } from './entry-calls';

function find(map: GMap, condition: GClosure, wanted = true): GEntry | undefined {
  for (const entry of map) if (entryPasses(condition, entry) === wanted) return entry;
  return undefined;
}

function findResult(map: GMap, fallback: Value, transform: GClosure): Value {
  for (const entry of map) {
    const result = known(callWithEntry(transform, entry));
    if (result !== null) return result;
  }
  return fallback;
}

function count(map: GMap, initial: Numeric, condition: GClosure): Numeric {
  let total = initial;
  for (const entry of map) if (entryPasses(condition, entry)) total = add(total, 1);
  return total;
}

function filter(map: GMap, keeps: (entry: GEntry) => boolean): GMap {
  const kept = similarMap(map);
  for (const entry of map) if (keeps(entry)) kept.put(entry.key, entry.value);
  return kept;
}

function takeWhile(map: GMap, goesOn: (entry: GEntry) => boolean): GMap {
  const taken = similarMap(map);
  for (const entry of map) {
    if (!goesOn(entry)) break;
    taken.put(entry.key, entry.value);
  }
  return taken;
}

function dropWhile(map: GMap, goesOn: (entry: GEntry) => boolean): GMap {
  let isDropping = true;
  return filter(map, (entry) => !(isDropping &&= goesOn(entry)));
}

function countdown(from: number): () => boolean {
  let remaining = from;
  return () => remaining-- > 0;
}

function subMap(map: GMap, keys: Iterable<Value>): GMap {
  const part = new LinkedHashMap();
  for (const key of keys) if (map.has(key)) part.put(key, map.get(key) ?? null);
  return part;
}

const filtering = (filter: typeof removeIf) =>
  mutator([Closure], (_run, self: GMap, condition) =>
    filter(viewOf(self, 'entries'), (entry) => entryPasses(condition, entry as GEntry)),
  );

const overEntries = (name: string) =>
  overload([Closure], (run, self: GMap, closure) => run.invoke(viewOf(self, 'entries'), name, closure));

export const mapSearching = methodsOn(AnyMap, {
  find: overload([Closure], (_run, self, condition) => find(self, condition)),
  findAll: overload([Closure], (_run, self, condition) => filter(self, (entry) => entryPasses(condition, entry))),
  findResult: [
    overload([Closure], (_run, self, transform) => findResult(self, null, transform)),
    overload([Stored, Closure], (_run, self, fallback, transform) => findResult(self, fallback, transform)),
  ],
  any: overload([Closure], (_run, self, condition) => find(self, condition) !== undefined),
  every: overload([Closure], (_run, self, condition) => find(self, condition, false) === undefined),
  count: [
    overload([Closure], (_run, self, condition) => count(self, 0, condition)),
    overload([Num, Closure], (_run, self, initial, condition) => count(self, initial, condition)),
  ],
  max: overEntries('max'),
  min: overEntries('min'),
  take: overload([Int], (_run, self, size) => takeWhile(self, countdown(size))),
  drop: overload([Int], (_run, self, size) =>
    size === 0 && self.size > 0 ? cloneSimilarMap(self) : dropWhile(self, countdown(size)),
  ),
  takeWhile: overload([Closure], (_run, self, condition) => takeWhile(self, (entry) => entryPasses(condition, entry))),
  dropWhile: overload([Closure], (_run, self, condition) => dropWhile(self, (entry) => entryPasses(condition, entry))),
  subMap: [
    overload([Collection], (_run, self, keys) => subMap(self, keys)),
    overload([rest(Any)], (_run, self, keys) => subMap(self, keys)),
  ],
  removeAll: filtering(removeIf),
  retainAll: filtering(retainAll),
  isCase: overload([Any], (_run, self, key) => truth(self.get(key) ?? null)),
  isNotCase: overload([Any], (_run, self, key) => !truth(self.get(key) ?? null)),
});
