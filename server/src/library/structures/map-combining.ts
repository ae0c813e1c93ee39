/** Groovy's operators on two maps. */
import { failCast } from '../../values/class-cast';
import type { GCollection } from '../../values/collections/collection';
import { filled, GEntry, type GMap } from '../../values/collections/map';
import { cloneSimilarMap, similarMap } from '../../values/collections/similar';
import { nullPointer } from '../../values/errors';
import { charge } from '../../values/heap';
import { looselyEquals } from '../../values/loose-equality';
import { toText } from '../../values/text';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyMap, Collection, Entry, nullable, Str } from '../params';
import { methodsOn, mutator, overload } from '../table';

function putEntries(target: GMap, entries: GCollection): GMap {
  for (const entry of entries) {
    if (known(entry) === null) nullPointer();
    if (!(entry instanceof GEntry)) return failCast(entry, classNamed('java.util.Map$Entry'));
    target.put(entry.key, entry.value);
  }
  return target;
}

/** The entries of one map that are `==` to one of another's, so that the key 1 matches 1L. */
function shared(map: GMap, other: GMap | null): GEntry[] {
  const others = other ? [...other.inAnyOrder()] : [];
  const areStrings = others.every(({ key }) => typeof key === 'string');
  const byKey = areStrings ? new Map(others.map((entry) => [entry.key, entry])) : undefined;
  return [...map].filter((entry) => {
    if (byKey && typeof entry.key === 'string') return looselyEquals(entry, byKey.get(entry.key) ?? null);
    charge(others.length);
    return others.some((candidate) => looselyEquals(entry, candidate));
  });
}

export const mapCombining = methodsOn(AnyMap, {
  plus: [
    overload([AnyMap], (_run, self, other) => filled(cloneSimilarMap(self), other)),
    overload([Collection], (_run, self, entries) => putEntries(cloneSimilarMap(self), entries)),
    overload([Str], (_run, self, text) => toText(self) + text),
  ],
  minus: overload([nullable(AnyMap)], (_run, self, other) => {
    const remaining = filled(similarMap(self), self);
    for (const { key } of shared(self, other)) remaining.remove(key);
    return remaining;
  }),
  intersect: overload([nullable(AnyMap)], (_run, self, other) => {
    const common = similarMap(self);
    for (const { key, value } of shared(self, other)) common.put(key, value);
    return common;
  }),
  leftShift: [
    mutator([AnyMap], (_run, self, other) => filled(self, other)),
    mutator([Entry], (_run, self, { key, value }) => {
      self.put(key, value);
      return self;
    }),
  ],
  putAll: mutator([Collection], (_run, self, entries) => putEntries(self, entries)),
  equals: overload([AnyMap], (_run, self, other) => looselyEquals(self, other)),
});
