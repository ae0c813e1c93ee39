/** DateTimeFormatter, and the methods that format and parse with a pattern. */
import type * as Joda from '@js-joda/core';
import { fail } from '../../values/errors';
import { GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { instanceParam, Str, Text } from '../params';
import { methodsOn, type Param, staticsOn, type Table } from '../table';
import {
  Accessor,
  LocalDate,
  LocalDateTime,
  LocalTime,
  OffsetDateTime,
  timed,
  Year,
  YearMonth,
  Zone,
  ZonedDateTime,
} from './bridge';
import { English } from './calendar-names';
import { guarded, joda } from './joda';
import { compilePattern, type FieldName, type Fields, printPattern, readPattern } from './pattern';

const FIELDS = {
  year: 'YEAR',
  month: 'MONTH_OF_YEAR',
  day: 'DAY_OF_MONTH',
  dayOfYear: 'DAY_OF_YEAR',
  weekday: 'DAY_OF_WEEK',
  hour: 'HOUR_OF_DAY',
  clockHour: 'CLOCK_HOUR_OF_AMPM',
  half: 'AMPM_OF_DAY',
  minute: 'MINUTE_OF_HOUR',
  second: 'SECOND_OF_MINUTE',
  nano: 'NANO_OF_SECOND',
  offset: 'OFFSET_SECONDS',
} as const;

export const fieldOf = (value: Joda.TemporalAccessor, field: FieldName): number =>
  value.getLong(joda().ChronoField[FIELDS[field]]);

const ISO_FORMATS = [
  'ISO_LOCAL_DATE',
  'ISO_LOCAL_TIME',
  'ISO_LOCAL_DATE_TIME',
  'ISO_DATE',
  'ISO_TIME',
  'ISO_DATE_TIME',
  'ISO_OFFSET_DATE_TIME',
  'ISO_ZONED_DATE_TIME',
  'ISO_INSTANT',
  'BASIC_ISO_DATE',
] as const;
type IsoFormat = (typeof ISO_FORMATS)[number];

/** js-joda leaves out the region and the offset that two of Java's formats end in. */
function formatIso(value: Joda.TemporalAccessor, name: IsoFormat): string {
  const { DateTimeFormatter, OffsetDateTime, ZonedDateTime } = joda();
  const isZoned = value instanceof ZonedDateTime;
  const text = DateTimeFormatter[isZoned && name === 'ISO_DATE_TIME' ? 'ISO_ZONED_DATE_TIME' : name].format(
    value as Joda.Temporal,
  );
  const hasOffset = isZoned || value instanceof OffsetDateTime;
  return name === 'BASIC_ISO_DATE' && hasOffset ? text + value.offset().id().replaceAll(':', '') : text;
}

class Formatter extends GObject {
  constructor(
    /** A pattern, or the name of one of ISO's formats. */
    readonly source: string,
    readonly options: { isIso?: boolean; isEnglish?: boolean; zone?: Joda.ZoneId } = {},
  ) {
    super();
    if (!options.isIso) compilePattern(source, this.dialect);
  }

  get type(): GClass {
    return classNamed('java.time.format.DateTimeFormatter');
  }

  private get dialect() {
    return { isLegacy: false, isEnglish: this.options.isEnglish === true };
  }

  override javaText(): string {
    return unsupported('the text of a DateTimeFormatter');
  }

  format(given: Joda.TemporalAccessor): string {
    const { zone, isIso } = this.options;
    const { ChronoField, Instant } = joda();
    if (zone && !given.isSupported(ChronoField.INSTANT_SECONDS)) return unsupported('a zone on a local date or time');
    const value = zone ? Instant.from(given).atZone(zone) : given;
    if (isIso) return formatIso(value, this.source as IsoFormat);
    return printPattern(compilePattern(this.source, this.dialect), (field) => fieldOf(value, field));
  }

  parse<T>(text: string, name: Parsed, build: (fields: Fields) => T): T {
    const { zone, isIso } = this.options;
    if (zone || (isIso && /\[|:[\d.]+[+-]\d\d$|^\d{8}\D|[tz]/.test(text)))
      return unsupported('parsing with a time zone');
    if (isIso)
      return (joda()[name] as typeof Joda.LocalDate).parse(
        text,
        joda().DateTimeFormatter[this.source as IsoFormat],
      ) as T;
    const fields = readPattern(compilePattern(this.source, this.dialect), text, this.dialect);
    // With a sign, Java reads years and offsets beyond the plain forms.
    if (!fields) return /\+|(^|\D)-\d/.test(text) ? unsupported('a signed field of a date') : unparsable();
    checkRanges(fields);
    return build(fields);
  }
}

type Parsed = 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'OffsetDateTime' | 'ZonedDateTime' | 'YearMonth' | 'Year';

const unparsable = (): never => fail('java.time.format.DateTimeParseException');
const needed = (value: number | undefined): number => value ?? unparsable();

function checkRanges({
  year,
  month = 1,
  day = 1,
  dayOfYear,
  hour = 0,
  clockHour = 1,
  minute = 0,
  second = 0,
}: Fields): void {
  if (hour === 24 || clockHour === 0 || year === 0 || dayOfYear !== undefined)
    unsupported('this field of a parsed date');
  if (month < 1 || month > 12 || day < 1 || day > 31 || hour > 23 || clockHour > 12 || minute > 59 || second > 59)
    unparsable();
}

/** A day past the end of its month, up to the 31st, is the last day. */
function dateOf(fields: Fields): Joda.LocalDate {
  const month = joda().YearMonth.of(needed(fields.year), needed(fields.month));
  const date = month.atDay(Math.min(needed(fields.day), month.lengthOfMonth()));
  return (fields.weekday ?? date.dayOfWeek().value()) === date.dayOfWeek().value() ? date : unparsable();
}

function timeOf({ hour, clockHour, half, minute, second, nano }: Fields): Joda.LocalTime {
  if (hour !== undefined && (clockHour ?? half) !== undefined) return unsupported('two hours in one pattern');
  if ((minute === undefined && (second ?? nano) !== undefined) || (second === undefined && nano !== undefined))
    return unparsable();
  return joda().LocalTime.of(hour ?? (needed(clockHour) % 12) + 12 * needed(half), minute ?? 0, second ?? 0, nano ?? 0);
}

const dateTimeOf = (fields: Fields): Joda.LocalDateTime => dateOf(fields).atTime(timeOf(fields));
const offsetOf = (fields: Fields): Joda.ZoneOffset => joda().ZoneOffset.ofTotalSeconds(needed(fields.offset));

const AnyFormatter = instanceParam('java.time.format.DateTimeFormatter', Formatter);

function formatsOf(Class: Param<Joda.TemporalAccessor>, name: Parsed, build: (fields: Fields) => unknown): Table[] {
  return [
    methodsOn(Class, { format: timed([AnyFormatter], (self, formatter) => formatter.format(self)) }),
    staticsOn(Class.className, {
      parse: [
        timed([Text, AnyFormatter], (_self, text, formatter) => formatter.parse(text, name, build)),
        timed([Text, Str], (_self, text, pattern) => new Formatter(pattern).parse(text, name, build)),
      ],
    }),
  ];
}

const iso = (name: IsoFormat): Formatter => new Formatter(name, { isIso: true });
const inIso = (name: IsoFormat) =>
  pure([], (self: Joda.TemporalAccessor): Value => guarded(() => iso(name).format(self)));

export const formatters = [
  staticsOn(AnyFormatter.className, {
    ...constants(Object.fromEntries(ISO_FORMATS.map((name) => [name, iso(name)]))),
    ofPattern: [
      fn([Str], (source) => new Formatter(source)),
      fn([Str, English], (source) => new Formatter(source, { isEnglish: true })),
    ],
  }),
  methodsOn(AnyFormatter, {
    format: timed([Accessor], (self, value) => self.format(value)),
    withLocale: pure([English], (self) => new Formatter(self.source, { ...self.options, isEnglish: true })),
    withZone: pure([Zone], (self, zone) => new Formatter(self.source, { ...self.options, zone })),
  }),
  ...formatsOf(LocalDate, 'LocalDate', dateOf),
  ...formatsOf(LocalTime, 'LocalTime', timeOf),
  ...formatsOf(LocalDateTime, 'LocalDateTime', dateTimeOf),
  ...formatsOf(OffsetDateTime, 'OffsetDateTime', (fields) => dateTimeOf(fields).atOffset(offsetOf(fields))),
  ...formatsOf(ZonedDateTime, 'ZonedDateTime', (fields) => dateTimeOf(fields).atZone(offsetOf(fields))),
  ...formatsOf(YearMonth, 'YearMonth', (fields) => joda().YearMonth.of(needed(fields.year), needed(fields.month))),
  ...formatsOf(Year, 'Year', (fields) => joda().Year.of(needed(fields.year))),
  methodsOn([LocalDate, LocalTime, LocalDateTime, OffsetDateTime, ZonedDateTime], {
    format: timed([Str], (self, pattern) => new Formatter(pattern).format(self)),
  }),
  methodsOn([LocalDate, LocalDateTime], { getDateString: inIso('ISO_LOCAL_DATE') }),
  methodsOn([LocalTime, LocalDateTime], { getTimeString: inIso('ISO_LOCAL_TIME') }),
  methodsOn(LocalDateTime, { getDateTimeString: inIso('ISO_LOCAL_DATE_TIME') }),
  methodsOn([LocalDateTime, OffsetDateTime, ZonedDateTime], {
    clearTime: timed([], (self) => self.truncatedTo(joda().ChronoUnit.DAYS)),
  }),
];
