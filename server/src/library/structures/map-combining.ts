/** Groovy's operators on two maps. */
import { failCast } from '../../values/class-cast';
import type { GCollection } from '../../values/collections/collection';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { filled, GEntry, type GMap } from '../../values/collections/map';
import { cloneSimilarMap, similarMap } from '../../values/collections/similar';
import { nullPointer } from '../../values/errors';
import { looselyEquals } from '../../values/loose-equality';
import { toText } from '../../values/text';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyMap, Collection, Entry, nullable, param, Str } from '../params';
import { methodsOn, mutator, overload } from '../table';

const Template = param('groovy.lang.GString', Str.adapt);

function putEntries(target: GMap, entries: GCollection): GMap {
  for (const entry of entries) {
    if (known(entry) === null) nullPointer();
    if (!(entry instanceof GEntry)) return failCast(entry, classNamed('java.util.Map$Entry'));
    target.put(entry.key, entry.value);
  }
  return target;
}

/** Keys must be equal as in Java, whatever either map's comparator says, and values need only be `==`. */
function shared(map: GMap, other: GMap | null): GEntry[] {
  const others = new LinkedHashMap();
  for (const { key, value } of other?.inAnyOrder() ?? []) others.put(key, value);
  return [...map].filter(({ key, value }) => {
    const found = others.get(key);
    return found !== undefined && looselyEquals(value, found);
  });
}

export const mapCombining = methodsOn(AnyMap, {
  plus: [
    overload([AnyMap], (_run, self, other) => filled(cloneSimilarMap(self), other)),
    overload([Collection], (_run, self, entries) => putEntries(cloneSimilarMap(self), entries)),
    ...[Str, Template].map((Tail) => overload([Tail], (_run, self: GMap, text) => toText(self) + text)),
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
