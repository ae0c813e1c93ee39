/** Time zones with a fixed offset. The rules of regions change with each JDK, so they are not known. */
import type * as Joda from '@js-joda/core';
import { GObject } from '../../values/object';
import { unsupported } from '../../values/signal';
import { declareClass, type GClass } from '../../values/types';
import { fn, pure } from '../entries';
import { instanceParam, Int, Str } from '../params';
import { methodsOn, staticsOn } from '../table';
import { forwardMethods, forwardStatics, Offset, timed, Zone } from './bridge';
import { joda, machineZone, zoneRules } from './joda';

/** A java.util.TimeZone that is UTC by some name. */
class UtcZone extends GObject {
  constructor(readonly id: string) {
    super();
  }

  get type(): GClass {
    return declareClass('sun.util.calendar.ZoneInfo', 'java.util.TimeZone');
  }

  override equals(other: unknown): boolean {
    return other instanceof UtcZone && other.id === this.id;
  }

  override hashCode(): number {
    return 0;
  }

  override javaText(): string {
    return unsupported('the text of a TimeZone');
  }
}

export const TimeZone = instanceParam('java.util.TimeZone', UtcZone);

const zoneNamed = (id: string): Joda.ZoneId => (/^(Z|UTC|GMT|[+-].*)$/.test(id) ? joda().ZoneId.of(id) : zoneRules());
const utcZone = (id: string): UtcZone => (id === 'UTC' || id === 'GMT' ? new UtcZone(id) : zoneRules());

export const zones = [
  staticsOn(Zone.className, { of: timed([Str], (_self, id) => zoneNamed(id)), systemDefault: fn([], machineZone) }),
  forwardMethods([Zone], [['getId normalized']]),
  forwardMethods([Offset], [['getTotalSeconds']]),
  forwardStatics(Offset, [['.UTC'], ['of', Str], ['ofHours ofTotalSeconds', Int], ['ofHoursMinutes', Int, Int]]),
  staticsOn('java.util.TimeZone', { getTimeZone: fn([Str], utcZone), getDefault: fn([], machineZone) }),
  methodsOn(TimeZone, {
    getID: pure([], (self) => self.id),
    getRawOffset: pure([], () => 0),
    toZoneId: timed([], (self) => zoneNamed(self.id)),
  }),
];
