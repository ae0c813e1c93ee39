/** The dates and times of java.time, with Java's own methods. */
import type * as Joda from '@js-joda/core';
import { fail } from '../../values/errors';
import { unsupported } from '../../values/signal';
import { fn, pure } from '../entries';
import { instanceParam, Int, Text } from '../params';
import { methodsOn, type Param, staticsOn } from '../table';
import { scanned } from '../text/cost';
import {
  Accessor,
  Amount,
  AnyDay,
  AnyMonth,
  Count,
  Field,
  forwardMethods,
  forwardStatics,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Offset,
  OffsetDateTime,
  Temporal,
  timed,
  timeParam,
  Unit,
  unitsBetween,
  Year,
  YearMonth,
  Zone,
  ZonedDateTime,
} from './bridge';
import { currentTime, joda, withOffsetMinutes, zoneRules } from './joda';
import { TimeValue } from './time-value';

const PLACED = [OffsetDateTime, ZonedDateTime];
const WITH_BOTH = [LocalDateTime, ...PLACED];
const WITH_DATE = [LocalDate, ...WITH_BOTH];
const WITH_TIME = [LocalTime, ...WITH_BOTH];
const TEMPORALS = [LocalDate, LocalTime, Instant, YearMonth, Year, ...WITH_BOTH];

const ints = (count: number) => Array.from({ length: count }, () => Int);

/** Java reads `T` and `Z` in either case, and knows regions, short offsets and short years that js-joda does not. */
function isoText(text: string, Class: Param<unknown>): string {
  if (/\[(?!(UTC|GMT)\])/.test(scanned(text))) return zoneRules();
  if (Class === Year && /^[+-]?\d+$/.test(text))
    return /^\d{1,4}$/.test(text) ? text.padStart(4, '0') : unsupported('so unusual a year');
  return (Class === Instant ? text : withOffsetMinutes(text)).toUpperCase();
}

/** The fields that `get` refuses, since an int can't hold them. */
const LONG_FIELDS = ['NanoOfDay', 'MicroOfDay', 'EpochDay', 'ProlepticMonth', 'InstantSeconds'];

function refuseField(temporal: Joda.TemporalAccessor, field: Joda.ChronoField): never {
  const isOutOfRange = temporal instanceof joda().YearMonth && temporal.isSupported(field);
  return fail(isOutOfRange ? 'java.time.DateTimeException' : 'java.time.temporal.UnsupportedTemporalTypeException');
}

const instanceMethods = [
  methodsOn([...TEMPORALS, AnyDay, AnyMonth], {
    get: timed([Field], (self, field) =>
      LONG_FIELDS.includes(`${field}`) ? refuseField(self, field) : self.getLong(field),
    ),
    isSupported: timed([Field], (self, field) => self instanceof joda().OffsetDateTime || self.isSupported(field)),
  }),
  methodsOn(TEMPORALS, { until: timed([Temporal, Unit], unitsBetween) }),
  forwardMethods(TEMPORALS, [
    ['plus minus', Amount],
    ['plus minus', Count, Unit],
    ['with', timeParam('temporal.TemporalAdjuster')],
    ['with', Field, Count],
    ['isSupported', Unit],
  ]),
  forwardMethods([...TEMPORALS, AnyDay, AnyMonth], [['getLong=getLong:long getAt=getLong:long', Field]]),
  ...TEMPORALS.map((Same) => forwardMethods([Same], [['isBefore isAfter', Same]])),
  ...WITH_DATE.map((Same) => forwardMethods([Same], [['isEqual', Same]])),
  forwardMethods(
    [...WITH_DATE, YearMonth],
    [
      ['getYear getMonth getMonthValue'],
      ['plusYears plusMonths minusYears minusMonths', Count],
      ['withYear withMonth', Int],
    ],
  ),
  forwardMethods(WITH_DATE, [
    ['getDayOfMonth getDayOfYear getDayOfWeek'],
    ['plusWeeks plusDays minusWeeks minusDays', Count],
    ['withDayOfMonth withDayOfYear', Int],
  ]),
  forwardMethods(WITH_TIME, [
    ['getHour getMinute getSecond getNano'],
    ['plusHours plusMinutes plusSeconds plusNanos minusHours minusMinutes minusSeconds minusNanos', Count],
    ['withHour withMinute withSecond withNano', Int],
    ['truncatedTo', Unit],
  ]),
  forwardMethods(WITH_BOTH, [['toLocalDate toLocalTime']]),
  forwardMethods(PLACED, [['toLocalDateTime toInstant getOffset toEpochSecond:long']]),
  forwardMethods([LocalDate, YearMonth], [['isLeapYear lengthOfMonth lengthOfYear']]),
  forwardMethods(
    [LocalDate],
    [
      ['toEpochDay:long atStartOfDay'],
      ['atStartOfDay', Zone],
      ['until rightShift=until', LocalDate],
      ['atTime leftShift=atTime', LocalTime],
      ['atTime', ...ints(2)],
      ['atTime', ...ints(3)],
      ['atTime', ...ints(4)],
    ],
  ),
  forwardMethods([LocalTime], [['toSecondOfDay toNanoOfDay:long'], ['atDate leftShift=atDate', LocalDate]]),
  forwardMethods(
    [LocalDateTime],
    [
      ['atZone leftShift=atZone', Zone],
      ['atOffset leftShift=atOffset toInstant toEpochSecond:long', Offset],
    ],
  ),
  forwardMethods(
    [Instant],
    [
      ['getEpochSecond:long getNano toEpochMilli:long'],
      ['plusSeconds plusMillis plusNanos minusSeconds minusMillis minusNanos', Count],
      ['truncatedTo', Unit],
      ['atZone', Zone],
      ['atOffset', Offset],
    ],
  ),
  forwardMethods(
    [OffsetDateTime],
    [['toZonedDateTime'], ['withOffsetSameInstant withOffsetSameLocal', Offset], ['atZoneSameInstant', Zone]],
  ),
  forwardMethods([ZonedDateTime], [['getZone toOffsetDateTime'], ['withZoneSameInstant withZoneSameLocal', Zone]]),
  forwardMethods([YearMonth], [['atEndOfMonth'], ['atDay leftShift=atDay isValidDay', Int]]),
  forwardMethods(
    [Year],
    [
      ['getValue isLeap length'],
      ['plusYears minusYears', Count],
      ['atDay atMonth', Int],
      ['atMonth leftShift=atMonth', AnyMonth],
    ],
  ),
  ...[...TEMPORALS, Offset, timeParam('Duration')].map(({ className }) => {
    const Same = instanceParam(className, TimeValue);
    return methodsOn(Same, { compareTo: pure([Same], (self, other) => self.compareTo(other)) });
  }),
];

const factories = [
  ...TEMPORALS.flatMap((Class) => [
    forwardStatics(Class, [
      ['from', Accessor],
      ['parse', { ...Text, adapt: (value, run) => isoText(Text.adapt(value, run)!, Class) }],
    ]),
    staticsOn(Class.className, { now: [fn([], currentTime), ...(Class === Instant ? [] : [fn([Zone], currentTime)])] }),
  ]),
  forwardStatics(LocalDate, [
    ['of', ...ints(3)],
    ['of', Int, AnyMonth, Int],
    ['ofYearDay', ...ints(2)],
    ['ofEpochDay', Count],
    ['ofInstant', Instant, Zone],
    ['.EPOCH=EPOCH_0'],
  ]),
  forwardStatics(LocalTime, [
    ['of', ...ints(2)],
    ['of', ...ints(3)],
    ['of', ...ints(4)],
    ['ofSecondOfDay ofNanoOfDay', Count],
    ['ofInstant', Instant, Zone],
    ['.MIN .MAX .MIDNIGHT .NOON'],
  ]),
  forwardStatics(LocalDateTime, [
    ['of', LocalDate, LocalTime],
    ['of', ...ints(5)],
    ['of', ...ints(6)],
    ['of', ...ints(7)],
    ['of', Int, AnyMonth, ...ints(3)],
    ['of', Int, AnyMonth, ...ints(4)],
    ['ofInstant', Instant, Zone],
    ['ofEpochSecond', Count, Int, Offset],
  ]),
  forwardStatics(Instant, [['ofEpochSecond ofEpochMilli', Count], ['ofEpochSecond', Count, Count], ['.EPOCH']]),
  forwardStatics(OffsetDateTime, [
    ['of', LocalDateTime, Offset],
    ['of', LocalDate, LocalTime, Offset],
    ['of', ...ints(7), Offset],
    ['ofInstant', Instant, Zone],
  ]),
  forwardStatics(ZonedDateTime, [
    ['of', LocalDateTime, Zone],
    ['of', LocalDate, LocalTime, Zone],
    ['of', ...ints(7), Zone],
    ['ofInstant', Instant, Zone],
  ]),
  forwardStatics(YearMonth, [
    ['of', ...ints(2)],
    ['of', Int, AnyMonth],
  ]),
  forwardStatics(Year, [
    ['of', Int],
    ['isLeap', Count],
  ]),
];

export const temporals = [...instanceMethods, ...factories];
