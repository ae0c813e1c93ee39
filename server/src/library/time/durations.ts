/** java.time's Duration. */
import type * as Joda from '@js-joda/core';
import { fitsLong } from '../../values/numbers/number';
import { arithmeticError, roundedQuotient } from '../../values/numbers/rounding';
import { unsupported } from '../../values/signal';
import { Int, Long, Text } from '../params';
import { type Methods, methodsOn, staticsOn } from '../table';
import { Count, Duration, forwardMethods, forwardStatics, safeNumber, Temporal, timed, Unit } from './bridge';
import { joda } from './joda';
import { NANOS_PER_SECOND, nanosOf } from './time-value';

export const NANOS_IN = {
  Nanos: 1n,
  Micros: 1000n,
  Millis: 1_000_000n,
  Seconds: NANOS_PER_SECOND,
  Minutes: 60n * NANOS_PER_SECOND,
  Hours: 3600n * NANOS_PER_SECOND,
  Days: 86_400n * NANOS_PER_SECOND,
};

/** Durations are computed here, since js-joda's arithmetic loses nanoseconds past 104 days. */
function ofNanos(nanos: bigint): Joda.Duration {
  const seconds = roundedQuotient(nanos, NANOS_PER_SECOND, 'FLOOR');
  return joda().Duration.ofSeconds(safeNumber(seconds), Number(nanos - seconds * NANOS_PER_SECOND));
}

function sizeOf(unit: Joda.ChronoUnit): bigint {
  const isExact = unit.isTimeBased() || unit === joda().ChronoUnit.DAYS;
  return isExact ? nanosOf(unit.duration()) : unsupported('a duration in an estimated unit');
}

const exactLong = (value: bigint, message?: string): bigint => (fitsLong(value) ? value : arithmeticError(message));

/** Java counts the larger units from the seconds, which are rounded down. */
function inUnits(duration: Joda.Duration, size: bigint): bigint {
  const count = (size < NANOS_PER_SECOND ? nanosOf(duration) : BigInt(duration.seconds()) * NANOS_PER_SECOND) / size;
  return exactLong(count, 'long overflow');
}

const DURATION_UNITS = Object.entries(NANOS_IN).filter(([name]) => name !== 'Micros');

const perUnit = DURATION_UNITS.map(([name, size]): Methods<Joda.Duration> => ({
  [`plus${name}`]: timed([Long], (self, count) => ofNanos(nanosOf(self) + count * size)),
  [`minus${name}`]: timed([Long], (self, count) => ofNanos(nanosOf(self) - count * size)),
  [`to${name}`]: timed([], (self) => inUnits(self, size)),
}));

const multiplied = timed([Long], (self: Joda.Duration, factor) => ofNanos(nanosOf(self) * factor));
const divided = timed([Long], (self: Joda.Duration, divisor) =>
  divisor === 0n ? arithmeticError('Cannot divide by zero') : ofNanos(nanosOf(self) / divisor),
);
const negated = timed([], (self: Joda.Duration) => ofNanos(-nanosOf(self)));
const absolute = timed([], (self: Joda.Duration) => (self.isNegative() ? ofNanos(-nanosOf(self)) : self));

const adding = (sign: bigint) => [
  timed([Duration], (self: Joda.Duration, other) => ofNanos(nanosOf(self) + sign * nanosOf(other))),
  timed([Long, Unit], (self: Joda.Duration, count, unit) => ofNanos(nanosOf(self) + sign * count * sizeOf(unit))),
  timed([Long], (self: Joda.Duration, seconds) => ofNanos(nanosOf(self) + sign * seconds * NANOS_PER_SECOND)),
];

export const durations = [
  ...perUnit.map((methods) => methodsOn(Duration, methods)),
  forwardMethods(
    [Duration],
    [
      ['getSeconds:long getNano isZero isNegative'],
      ['get:long getAt=get:long', Unit],
      ['withSeconds', Count],
      ['withNanos', Int],
    ],
  ),
  methodsOn(Duration, {
    plus: adding(1n),
    minus: adding(-1n),
    next: timed([], (self) => self.plusSeconds(1)),
    previous: timed([], (self) => self.minusSeconds(1)),
    multipliedBy: multiplied,
    multiply: multiplied,
    div: divided,
    dividedBy: [
      divided,
      timed([Duration], (self, other) =>
        other.isZero() ? arithmeticError() : exactLong(nanosOf(self) / nanosOf(other)),
      ),
    ],
    negated,
    negative: negated,
    abs: absolute,
    positive: absolute,
    truncatedTo: timed([Unit], (self, unit) => ofNanos(nanosOf(self) - (nanosOf(self) % sizeOf(unit)))),
    isPositive: timed([], (self) => nanosOf(self) > 0n),
    isNonnegative: timed([], (self) => nanosOf(self) >= 0n),
    isNonpositive: timed([], (self) => nanosOf(self) <= 0n),
    toDaysPart: timed([], (self) => inUnits(self, NANOS_IN.Days)),
    toHoursPart: timed([], (self) => Number(inUnits(self, NANOS_IN.Hours) % 24n)),
    toMinutesPart: timed([], (self) => Number(inUnits(self, NANOS_IN.Minutes) % 60n)),
    toSecondsPart: timed([], (self) => self.seconds() % 60),
    toMillisPart: timed([], (self) => Math.floor(self.nano() / 1e6)),
    toNanosPart: timed([], (self) => self.nano()),
  }),
  forwardStatics(Duration, [['.ZERO'], ['parse', Text], ['between', Temporal, Temporal]]),
  staticsOn(
    Duration.className,
    Object.fromEntries(
      DURATION_UNITS.map(([name, size]) => [`of${name}`, timed([Long], (_self, count) => ofNanos(count * size))]),
    ),
  ),
  staticsOn(Duration.className, {
    of: timed([Long, Unit], (_self, count, unit) => ofNanos(count * sizeOf(unit))),
    ofSeconds: timed([Long, Long], (_self, seconds, nanos) => ofNanos(seconds * NANOS_PER_SECOND + nanos)),
  }),
];
