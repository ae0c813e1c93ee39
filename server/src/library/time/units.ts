/** The enums that name a unit or a field of time. */
import type * as Joda from '@js-joda/core';
import { MAX_LONG, MIN_LONG } from '../../values/numbers/number';
import { pure } from '../entries';
import { libraryEnum } from '../enum';
import { Long } from '../params';
import { methodsOn } from '../table';
import { Duration, forwardMethods, Temporal, timed, timeParam, unitsBetween } from './bridge';
import { NANOS_IN } from './durations';
import { ChronoField, ChronoUnit } from './enums';
import { nanosOf } from './time-value';

const TimeUnit = libraryEnum('java.util.concurrent.TimeUnit', [
  'NANOSECONDS',
  'MICROSECONDS',
  'MILLISECONDS',
  'SECONDS',
  'MINUTES',
  'HOURS',
  'DAYS',
]);

const SIZES = Object.values(NANOS_IN);

const saturated = (value: bigint): bigint => (value > MAX_LONG ? MAX_LONG : value < MIN_LONG ? MIN_LONG : value);

const ChronoUnitParam = timeParam<Joda.ChronoUnit>('temporal.ChronoUnit');

export const units = [
  ...ChronoUnit.tables,
  ...ChronoField.tables,
  ...TimeUnit.tables,
  forwardMethods([ChronoUnitParam], [['getDuration isDateBased isTimeBased']]),
  methodsOn(ChronoUnitParam, {
    between: timed([Temporal, Temporal], (unit, start, end) => unitsBetween(start, end, unit)),
  }),
  methodsOn(TimeUnit.param, {
    ...Object.fromEntries(
      Object.entries(NANOS_IN).map(([name, size]) => [
        `to${name}`,
        pure([Long], (self: { ordinal: number }, count) => saturated((count * SIZES[self.ordinal]!) / size)),
      ]),
    ),
    convert: [
      pure([Long, TimeUnit.param], (self, count, unit) =>
        saturated((count * SIZES[unit.ordinal]!) / SIZES[self.ordinal]!),
      ),
      pure([Duration], (self, duration) => saturated(nanosOf(duration) / SIZES[self.ordinal]!)),
    ],
    toChronoUnit: pure([], (self) => ChronoUnit.named(Object.keys(NANOS_IN)[self.ordinal]!.toUpperCase())),
  }),
];
