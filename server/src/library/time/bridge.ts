/** Table entries that pass a call on to js-joda. The names come from our tables, never from the user's code. */
import type * as Joda from '@js-joda/core';
import { longValue } from '../../values/numbers/convert';
import { isNumeric } from '../../values/numbers/number';
import { GObject, type Value } from '../../values/object';
import { declareClass, type GClass } from '../../values/types';
import { pure } from '../entries';
import { EnumConstant } from '../enum';
import { param } from '../params';
import { type Methods, methodsOn, type Overload, type Param, staticsOn, type Table } from '../table';
import { guarded, joda, tooLarge } from './joda';
import { nanosOf, TimeValue, wrap } from './time-value';

const member = (owner: unknown, name: string): unknown => (owner as Record<string, unknown>)[name];

/** One of `TemporalAdjusters`' lambdas. */
export class Adjuster extends GObject {
  constructor(readonly inner: Joda.TemporalAdjuster) {
    super();
  }

  get type(): GClass {
    return declareClass('java.time.temporal.TemporalAdjusters$$Lambda', 'java.time.temporal.TemporalAdjuster');
  }
}

function unwrap(value: Value): unknown {
  if (value instanceof TimeValue || value instanceof Adjuster) return value.inner;
  return value instanceof EnumConstant ? member(member(joda(), value.type.simpleName), value.name) : undefined;
}

export const timeParam = <T>(name: string): Param<T> =>
  param(`java.time.${name}`, (value) => unwrap(value) as T | undefined);

export const LocalDate = timeParam<Joda.LocalDate>('LocalDate');
export const LocalTime = timeParam<Joda.LocalTime>('LocalTime');
export const LocalDateTime = timeParam<Joda.LocalDateTime>('LocalDateTime');
export const Instant = timeParam<Joda.Instant>('Instant');
export const Duration = timeParam<Joda.Duration>('Duration');
export const Period = timeParam<Joda.Period>('Period');
export const YearMonth = timeParam<Joda.YearMonth>('YearMonth');
export const Year = timeParam<Joda.Year>('Year');
export const OffsetDateTime = timeParam<Joda.OffsetDateTime>('OffsetDateTime');
export const ZonedDateTime = timeParam<Joda.ZonedDateTime>('ZonedDateTime');
export const Offset = timeParam<Joda.ZoneOffset>('ZoneOffset');
export const Zone = timeParam<Joda.ZoneId>('ZoneId');
export const AnyMonth = timeParam<Joda.Month>('Month');
export const AnyDay = timeParam<Joda.DayOfWeek>('DayOfWeek');
export const Temporal = timeParam<Joda.Temporal>('temporal.Temporal');
export const Accessor = timeParam<Joda.TemporalAccessor>('temporal.TemporalAccessor');
export const Amount = timeParam<Joda.TemporalAmount>('temporal.TemporalAmount');
export const Unit = timeParam<Joda.ChronoUnit>('temporal.TemporalUnit');
export const Field = timeParam<Joda.ChronoField>('temporal.TemporalField');

export function safeNumber(value: bigint): number {
  return Number.isSafeInteger(Number(value)) ? Number(value) : tooLarge();
}

/** A long that js-joda can take. */
export const Count = param('long', (value) => (isNumeric(value) ? safeNumber(longValue(value)) : undefined));

/** Only whole units count, where js-joda first cuts each instant to its milliseconds. */
export function unitsBetween(start: Joda.Temporal, end: Joda.Temporal, unit: Joda.ChronoUnit): bigint {
  const { ChronoUnit, Duration, Instant } = joda();
  if (start instanceof Instant && unit === ChronoUnit.MILLIS) {
    return nanosOf(Duration.between(start, Instant.from(end))) / 1_000_000n;
  }
  const count = start.until(end, unit);
  return Number.isSafeInteger(count) ? BigInt(count) : tooLarge();
}

/** An entry whose body works on js-joda's objects. */
export function timed<Self, const P extends readonly Param<unknown>[]>(
  params: P,
  body: (self: Self, ...args: { [I in keyof P]: P[I] extends Param<infer T> ? T : never }) => unknown,
): Overload<Self> {
  return pure(params, (self: Self, ...args) => {
    const result = guarded(() => body(self, ...args));
    return typeof result === 'bigint' || result instanceof GObject ? result : wrap(result);
  });
}

/**
 * Method names, separated by spaces, and their parameters. `name:long` gives a Long, `name=other` calls js-joda's
 * `other`, and `getName` calls its `name`.
 */
type Signatures = [names: string, ...params: Param<unknown>[]][];

function forwarded<Self>(signatures: Signatures, target: (self: Self) => unknown): Methods<Self> {
  const methods: Record<string, Overload<Self>[]> = {};
  for (const [names, ...params] of signatures) {
    for (const entry of names.split(/\s+/)) {
      const [name = '', theirs = name.replace(/^get([A-Z])/, (_, first: string) => first.toLowerCase())] = entry
        .replace(':long', '')
        .split('=');
      (methods[name] ??= []).push(
        timed(params, (self: Self, ...args) => {
          const owner = target(self);
          const found = member(owner, theirs.replace(/^\./, ''));
          const result: unknown = typeof found === 'function' ? found.apply(owner, args) : found;
          if (!entry.endsWith(':long')) return result;
          return Number.isSafeInteger(result) ? BigInt(result as number) : tooLarge();
        }),
      );
    }
  }
  return methods;
}

export function forwardMethods(receivers: Param<unknown>[], signatures: Signatures): Table {
  return methodsOn(
    receivers,
    forwarded(signatures, (self) => self),
  );
}

export function forwardStatics({ className }: Param<unknown>, signatures: Signatures): Table {
  return staticsOn(
    className,
    forwarded(signatures, () => member(joda(), className.replace(/^.*\./, ''))),
  );
}
