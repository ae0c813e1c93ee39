/** Turning a map into text, or into the operand of `*:`. */
import type { GMap } from '../../values/collections/map';
import { interpolated } from '../../values/text';
import { abbreviated, SpreadMap } from '../iterables/converting';
import { AnyMap, instanceParam, Int } from '../params';
import { methodsOn, overload } from '../table';

const spread = overload([], (_run, self: GMap) => new SpreadMap([...self].flatMap(({ key, value }) => [key, value])));

export const spreadMaps = methodsOn(instanceParam('groovy.lang.SpreadMap', SpreadMap), {
  toString: overload([], (_run, self: SpreadMap) => self.javaText()),
});

export const mapConverting = methodsOn(AnyMap, {
  toMapString: [
    overload([], (_run, self) => interpolated(self)),
    overload([Int], (_run, self, room) => (room === -1 ? interpolated(self) : abbreviated(self, room))),
  ],
  spread,
  toSpreadMap: spread,
});
