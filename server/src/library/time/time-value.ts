import type * as Joda from '@js-joda/core';
import { failComparison } from '../../values/class-cast';
import { hash, stringHash } from '../../values/equality';
import { fail } from '../../values/errors';
import { order } from '../../values/numbers/number';
import { GObject, type Value } from '../../values/object';
import { compareStrings } from '../../values/order';
import { unsupported } from '../../values/signal';
import { declareClass, type GClass } from '../../values/types';
import { lazy } from '../lazy';
import { DayOfWeek, Month } from './enums';
import { joda, tooLarge } from './joda';

/** What Java specifies for one class beyond its arithmetic. */
interface Kind<T> {
  readonly type: GClass;
  readonly form: unknown;
  hash(value: T): number;
  compare?(left: T, right: T): number;
}

/** An immutable value of java.time. Its text tells it from every other of its class. */
export class TimeValue<T extends object = object> extends GObject {
  private text: string | undefined = undefined;

  constructor(
    readonly inner: T,
    private readonly kind: Kind<T>,
  ) {
    super();
  }

  get type(): GClass {
    return this.kind.type;
  }

  override javaText(): string {
    return (this.text ??= textOf(this.inner));
  }

  override equals(other: Value): boolean {
    return other instanceof TimeValue && other.kind === this.kind && other.javaText() === this.javaText();
  }

  override hashCode(): number {
    return this.kind.hash(this.inner) | 0;
  }

  override compareTo(other: Value): number {
    if (!(other instanceof TimeValue) || other.kind !== this.kind) {
      return other === null ? failComparison(other, this.type) : fail('java.lang.ClassCastException');
    }
    return this.kind.compare?.(this.inner, other.inner as T) ?? unsupported(`the order of ${this.type.simpleName}`);
  }
}

export const NANOS_PER_SECOND = 1_000_000_000n;

export const nanosOf = (duration: Joda.Duration): bigint =>
  BigInt(duration.seconds()) * NANOS_PER_SECOND + BigInt(duration.nano());

function textOf(value: object): string {
  if (value instanceof joda().Duration) return durationText(nanosOf(value));
  return value instanceof joda().YearMonth ? `${value}`.replace('+', '') : `${value}`;
}

function durationText(nanos: bigint): string {
  if (nanos === 0n) return 'PT0S';
  const [sign, size] = nanos < 0n ? ['-', -nanos] : ['', nanos];
  const seconds = size / NANOS_PER_SECOND;
  const fraction = `.${`${size % NANOS_PER_SECOND}`.padStart(9, '0')}`.replace(/\.?0*$/, '');
  const parts = [`${seconds / 3600n}H`, `${(seconds / 60n) % 60n}M`, `${seconds % 60n}${fraction}S`];
  return `PT${parts.map((part) => (/^0[HMS]/.test(part) ? '' : sign + part)).join('')}`;
}

const rotate = (value: number, by: number): number => (value << by) | (value >>> (32 - by));
const dateHash = (date: Joda.LocalDate): number =>
  (date.year() & 0xfffff800) ^ ((date.year() << 11) + (date.monthValue() << 6) + date.dayOfMonth());
const timeHash = (time: Joda.LocalTime): number => hash(BigInt(time.toNanoOfDay()));
const dateTimeHash = (value: Joda.LocalDateTime): number =>
  dateHash(value.toLocalDate()) ^ timeHash(value.toLocalTime());
const secondsHash = (seconds: number, nano: number): number => hash(BigInt(seconds)) + Math.imul(51, nano);
const zoneHash = (zone: Joda.ZoneId): number =>
  zone instanceof joda().ZoneOffset ? zone.totalSeconds() : stringHash(zone.id());

type Monthly = Joda.LocalDate | Joda.YearMonth;
type Placed = Joda.OffsetDateTime | Joda.ZonedDateTime;

const compareMonths = (left: Monthly, right: Monthly): number =>
  left.year() - right.year() || left.monthValue() - right.monthValue();
const compareDates = (left: Joda.LocalDate, right: Joda.LocalDate): number =>
  compareMonths(left, right) || left.dayOfMonth() - right.dayOfMonth();
const compareTimes = (left: Joda.LocalTime, right: Joda.LocalTime): number =>
  order(left.toNanoOfDay(), right.toNanoOfDay());
const compareDateTimes = (left: Joda.LocalDateTime, right: Joda.LocalDateTime): number =>
  compareDates(left.toLocalDate(), right.toLocalDate()) || compareTimes(left.toLocalTime(), right.toLocalTime());
const compareInstants = (left: Joda.Instant, right: Joda.Instant): number =>
  order(left.epochSecond(), right.epochSecond()) || left.nano() - right.nano();
const comparePlaced = (left: Placed, right: Placed): number =>
  compareInstants(left.toInstant(), right.toInstant()) ||
  compareDateTimes(left.toLocalDateTime(), right.toLocalDateTime());

function kind<T>(name: string, form: { prototype: T }, hashOf: Kind<T>['hash'], compare?: Kind<T>['compare']): Kind<T> {
  return { type: declareClass(`java.time.${name}`, 'java.time.ZoneId'), form, hash: hashOf, compare };
}

const kinds = lazy((): Kind<object>[] => {
  const {
    Duration,
    Instant,
    LocalDate,
    LocalDateTime,
    LocalTime,
    OffsetDateTime,
    Period,
    Year,
    YearMonth,
    ZonedDateTime,
    ZoneId,
    ZoneOffset,
  } = joda();
  return [
    kind('LocalDate', LocalDate, dateHash, compareDates),
    kind('LocalTime', LocalTime, timeHash, compareTimes),
    kind('LocalDateTime', LocalDateTime, dateTimeHash, compareDateTimes),
    kind('Instant', Instant, (value) => secondsHash(value.epochSecond(), value.nano()), compareInstants),
    kind(
      'Duration',
      Duration,
      (value) => secondsHash(value.seconds(), value.nano()),
      (left, right) => order(left.seconds(), right.seconds()) || left.nano() - right.nano(),
    ),
    kind('Period', Period, (value) => value.years() + rotate(value.months(), 8) + rotate(value.days(), 16)),
    kind('YearMonth', YearMonth, (value) => value.year() ^ (value.monthValue() << 27), compareMonths),
    kind(
      'Year',
      Year,
      (value) => value.value(),
      (left, right) => left.value() - right.value(),
    ),
    kind(
      'OffsetDateTime',
      OffsetDateTime,
      (value) => dateTimeHash(value.toLocalDateTime()) ^ zoneHash(value.offset()),
      (left, right) =>
        left.offset().equals(right.offset())
          ? compareDateTimes(left.toLocalDateTime(), right.toLocalDateTime())
          : comparePlaced(left, right),
    ),
    kind(
      'ZonedDateTime',
      ZonedDateTime,
      (value) => dateTimeHash(value.toLocalDateTime()) ^ zoneHash(value.offset()) ^ rotate(zoneHash(value.zone()), 3),
      (left, right) => comparePlaced(left, right) || compareStrings(left.zone().id(), right.zone().id()),
    ),
    kind<Joda.ZoneOffset>(
      'ZoneOffset',
      ZoneOffset,
      zoneHash,
      (left, right) => right.totalSeconds() - left.totalSeconds(),
    ),
    kind('ZoneRegion', ZoneId, zoneHash),
  ];
});

/** One of js-joda's results as a Groovy value. A number is an Integer. */
export function wrap(result: unknown): Value {
  if (typeof result === 'boolean' || typeof result === 'string') return result;
  if (typeof result === 'number') return (result | 0) === result ? result | 0 : tooLarge();
  const { DayOfWeek: JodaDay, Month: JodaMonth } = joda();
  if (result instanceof JodaDay) return DayOfWeek.at(result.ordinal());
  if (result instanceof JodaMonth) return Month.at(result.ordinal());
  const found = kinds().find(({ form }) => result instanceof (form as typeof Object));
  return found ? new TimeValue(result as object, found) : unsupported('this result of java.time');
}
