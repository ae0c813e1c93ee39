/** Groovy's operators on dates and times, which count in each class's natural unit. */
import type * as Joda from '@js-joda/core';
import type { GClosure } from '../../values/closure';
import { fail, illegalArgument } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import { pure } from '../entries';
import { Closure } from '../params';
import { OBJECTS } from '../streams/kinds';
import { type Stream, streamOf } from '../streams/stream';
import { methodsOn, overload, type Param, type Table } from '../table';
import {
  Count,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  OffsetDateTime,
  timed,
  Unit,
  Year,
  YearMonth,
  ZonedDateTime,
} from './bridge';
import { guarded, joda } from './joda';
import { wrap } from './time-value';

type UnitName = 'SECONDS' | 'DAYS' | 'MONTHS' | 'YEARS';

function walk(from: Joda.Temporal, to: Joda.Temporal, unit: Joda.ChronoUnit, direction: 1 | -1, body: GClosure): void {
  const isWithin = (value: Joda.Temporal): boolean => direction * guarded(() => gap(value, to)) >= 0;
  if (!isWithin(from)) {
    const rule = direction > 0 ? 'upto() cannot be earlier' : 'downto() cannot be later';
    fail(
      'groovy.lang.GroovyRuntimeException',
      `The argument (${to}) to ${rule} than the value (${from}) it's called on.`,
    );
  }
  for (let value = from; isWithin(value); value = guarded(() => value.plus(direction, unit))) body.call(wrap(value));
}

/** Positive where `to` is the later one. */
function gap(from: Joda.Temporal, to: Joda.Temporal): number {
  const [first, second] = [from, to] as [Joda.Instant, Joda.Instant];
  return Number(first.isBefore(second)) - Number(first.isAfter(second));
}

function stepping(Same: Param<Joda.Temporal>, unitName: UnitName): Table {
  const unit = (): Joda.ChronoUnit => joda().ChronoUnit[unitName];
  const loops = (direction: 1 | -1) => [
    overload([Same, Closure], (_run, self: Joda.Temporal, to, body) => walk(self, to, unit(), direction, body)),
    overload([Same, Unit, Closure], (_run, self: Joda.Temporal, to, by, body) => walk(self, to, by, direction, body)),
  ];
  return methodsOn(Same, {
    plus: timed([Count], (self, count) => self.plus(count, unit())),
    minus: timed([Count], (self, count) => self.minus(count, unit())),
    next: timed([], (self) => self.plus(1, unit())),
    previous: timed([], (self) => self.minus(1, unit())),
    upto: loops(1),
    downto: loops(-1),
    ...(unitName === 'SECONDS' && { rightShift: timed([Same], (self, end) => joda().Duration.between(self, end)) }),
  });
}

function datesUntil(first: Joda.LocalDate, end: Joda.LocalDate): Stream {
  const length = end.toEpochDay() - first.toEpochDay();
  if (length < 0) illegalArgument(`${end} < ${first}`);
  chargeItems(length);
  return streamOf(
    OBJECTS,
    Array.from({ length }, (_, days) => wrap(guarded(() => first.plusDays(days)))),
  );
}

export const steps = [
  ...[LocalTime, LocalDateTime, Instant, OffsetDateTime, ZonedDateTime].map((Same) => stepping(Same, 'SECONDS')),
  stepping(LocalDate, 'DAYS'),
  stepping(YearMonth, 'MONTHS'),
  stepping(Year, 'YEARS'),
  methodsOn(LocalDate, {
    datesUntil: pure([LocalDate], datesUntil),
    minus: timed([LocalDate], (self, other) => BigInt(self.toEpochDay() - other.toEpochDay())),
  }),
  methodsOn(YearMonth, { rightShift: timed([YearMonth], (self, end) => self.atDay(1).until(end.atDay(1))) }),
  methodsOn(Year, { rightShift: timed([Year], (self, end) => joda().Period.ofYears(end.value() - self.value())) }),
];
