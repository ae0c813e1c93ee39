/** java.util.Date and SimpleDateFormat. */
import type * as Joda from '@js-joda/core';
import { Mutable } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { fn, pure } from '../entries';
import { Bool, instanceParam, Int, Str } from '../params';
import { methodsOn, mutator, staticsOn } from '../table';
import { Count, Instant, LocalDate, LocalDateTime, timed } from './bridge';
import { English } from './calendar-names';
import { GDate } from './date-value';
import { fieldOf } from './formatters';
import { currentTime, guarded, joda, machineZone } from './joda';
import { compilePattern, type FieldName, type Fields, printPattern, readPattern } from './pattern';
import { TimeZone } from './zones';

interface Settings {
  readonly source: string;
  readonly isEnglish?: boolean;
  readonly isUtc?: boolean;
  readonly isStrict?: boolean;
}

const DATE_FIELDS: FieldName[] = ['year', 'month', 'day', 'dayOfYear', 'weekday'];

const dialectOf = ({ isEnglish = false }: Settings) => ({ isLegacy: true, isEnglish });

function format(date: GDate, settings: Settings): string {
  return printPattern(compilePattern(settings.source, dialectOf(settings)), (field) => {
    if (field === 'offset') return settings.isUtc ? 0 : machineZone();
    return fieldOf(settings.isUtc ? date.utc : DATE_FIELDS.includes(field) ? date.clock : date.exactClock, field);
  });
}

/** A field past its range carries over: the 32nd of January is the 1st of February. */
function lenientClock({
  year = 1970,
  month = 1,
  day = 1,
  hour,
  clockHour = 0,
  half = 0,
  minute = 0,
  second = 0,
  nano = 0,
}: Fields): Joda.LocalDateTime {
  const hours = hour ?? (clockHour === 12 ? 0 : clockHour) + 12 * half;
  const clock = joda()
    .LocalDateTime.of(year, 1, 1, 0, 0)
    .plusMonths(month - 1)
    .plusDays(day - 1)
    .plusSeconds(hours * 3600 + minute * 60 + second)
    .plusNanos(nano);
  return Math.min(year, clock.year()) > 1582 ? clock : unsupported('the Julian calendar');
}

function parse(text: string, settings: Settings): GDate {
  const dialect = dialectOf(settings);
  const fields = readPattern(compilePattern(settings.source, dialect), text, dialect);
  if (!fields || fields.dayOfYear !== undefined)
    return unsupported('a date that does not have the form of its pattern');
  const clock = lenientClock(fields);
  const { offset, ...local } = fields;
  const carried = Object.entries(local).some(([field, value]) => fieldOf(clock, field as FieldName) !== value);
  if (carried && (settings.isStrict || fields.weekday !== undefined))
    return unsupported('a date with a field out of its range');
  if (offset === undefined && !settings.isUtc) return GDate.local(clock);
  return new GDate(clock.toInstant(joda().ZoneOffset.ofTotalSeconds(offset ?? 0)).toEpochMilli(), false);
}

class DateFormat extends Mutable {
  constructor(private current: Settings) {
    super();
    compilePattern(current.source, dialectOf(current));
  }

  get type(): GClass {
    return classNamed('java.text.SimpleDateFormat');
  }

  get settings(): Settings {
    this.reading();
    return this.current;
  }

  change(changes: Partial<Settings>): void {
    const next = { ...this.settings, ...changes };
    compilePattern(next.source, dialectOf(next));
    this.writing();
    this.current = next;
  }

  override equals(other: unknown): boolean {
    return other instanceof DateFormat && (other === this || unsupported('the equality of date formats'));
  }

  override save(): () => void {
    const { current } = this;
    return () => void (this.current = current);
  }
}

const AnyDate = instanceParam('java.util.Date', GDate);
const AnyFormat = instanceParam('java.text.SimpleDateFormat', DateFormat);

const daysLater = (date: GDate, days: number): GDate => GDate.local(date.clock.plusDays(days));
const ofFields = (year: number, month: number, day: number, hour = 0, minute = 0, second = 0): GDate =>
  guarded(() => GDate.local(lenientClock({ year: year + 1900, month: month + 1, day, hour, minute, second })));

/** The constants of Calendar that `date[field]` takes. */
const CALENDAR_FIELDS: [name: string, code: number, read: (date: GDate) => number][] = [
  ['YEAR', 1, (date) => date.clock.year()],
  ['MONTH', 2, (date) => date.clock.monthValue() - 1],
  ['DATE', 5, (date) => date.clock.dayOfMonth()],
  ['DAY_OF_MONTH', 5, (date) => date.clock.dayOfMonth()],
  ['DAY_OF_YEAR', 6, (date) => date.clock.dayOfYear()],
  ['DAY_OF_WEEK', 7, (date) => (date.clock.dayOfWeek().value() % 7) + 1],
  ['HOUR_OF_DAY', 11, (date) => date.exactClock.hour()],
  ['MINUTE', 12, (date) => date.exactClock.minute()],
  ['SECOND', 13, (date) => date.exactClock.second()],
];

export const dates = [
  staticsOn('java.util.Date', {
    new: [
      fn([], currentTime),
      fn([Count], (millis) => new GDate(millis, false)),
      fn([Int, Int, Int], ofFields),
      fn([Int, Int, Int, Int, Int], ofFields),
      fn([Int, Int, Int, Int, Int, Int], ofFields),
    ],
    from: timed([Instant], (_self, instant) => new GDate(instant.toEpochMilli(), false)),
    parse: [
      timed([Str, Str], (_self, source, text) => parse(text, { source })),
      timed([Str, Str, TimeZone], (_self, source, text) => parse(text, { source, isUtc: true })),
    ],
  }),
  methodsOn(AnyDate, {
    getTime: pure([], (self) => BigInt(self.millis)),
    setTime: mutator([Count], (_run, self, millis) => self.become(new GDate(millis, false))),
    clone: pure([], (self) => self.copy()),
    before: pure([AnyDate], (self, other) => self.compareTo(other) < 0),
    after: pure([AnyDate], (self, other) => self.compareTo(other) > 0),
    compareTo: pure([AnyDate], (self, other) => self.compareTo(other)),
    format: [
      timed([Str], (self, source) => format(self, { source })),
      timed([Str, TimeZone], (self, source) => format(self, { source, isUtc: true })),
    ],
    plus: timed([Int], daysLater),
    minus: [
      timed([Int], (self, days) => daysLater(self, -days)),
      timed([AnyDate], (self, other) => self.clock.toLocalDate().toEpochDay() - other.clock.toLocalDate().toEpochDay()),
    ],
    next: timed([], (self) => daysLater(self, 1)),
    previous: timed([], (self) => daysLater(self, -1)),
    clearTime: mutator([], (_run, self) => {
      self.become(GDate.local(self.clock.toLocalDate().atStartOfDay()));
      return self;
    }),
    getAt: timed(
      [Int],
      (self, field) =>
        CALENDAR_FIELDS.find(([, code]) => code === field)?.[2](self) ?? unsupported('this field of a Calendar'),
    ),
    getYear: timed([], (self) => self.clock.year() - 1900),
    getMonth: timed([], (self) => self.clock.monthValue() - 1),
    getDate: timed([], (self) => self.clock.dayOfMonth()),
    getDay: timed([], (self) => self.clock.dayOfWeek().value() % 7),
    getHours: timed([], (self) => self.exactClock.hour()),
    getMinutes: timed([], (self) => self.exactClock.minute()),
    getSeconds: timed([], (self) => self.exactClock.second()),
    toInstant: timed([], (self) => joda().Instant.ofEpochMilli(self.millis)),
    toLocalDate: timed([], (self) => self.clock.toLocalDate()),
    toLocalTime: timed([], (self) => self.exactClock.toLocalTime()),
    toLocalDateTime: timed([], (self) => self.exactClock),
    toDayOfWeek: timed([], (self) => self.clock.dayOfWeek()),
    toMonth: timed([], (self) => self.clock.month()),
    toYear: timed([], (self) => joda().Year.from(self.clock)),
    toYearMonth: timed([], (self) => joda().YearMonth.from(self.clock)),
  }),
  staticsOn('java.util.Calendar', {
    ...Object.fromEntries(CALENDAR_FIELDS.map(([name, code]) => [`.${name}`, fn([], () => code)])),
    getInstance: fn([], currentTime),
  }),
  methodsOn(LocalDate, { toDate: timed([], (self) => GDate.local(self.atStartOfDay())) }),
  methodsOn(LocalDateTime, { toDate: timed([], (self) => GDate.local(self)) }),
  methodsOn(Instant, { toDate: timed([], (self) => new GDate(self.toEpochMilli(), false)) }),
  staticsOn(AnyFormat.className, {
    new: [
      fn([Str], (source) => new DateFormat({ source })),
      fn([Str, English], (source) => new DateFormat({ source, isEnglish: true })),
    ],
  }),
  methodsOn(AnyFormat, {
    format: [
      timed([AnyDate], (self, date) => format(date, self.settings)),
      timed([Count], (self, millis) => format(new GDate(millis, false), self.settings)),
    ],
    parse: timed([Str], (self, text) => parse(text, self.settings)),
    toPattern: pure([], (self) => self.settings.source),
    applyPattern: mutator([Str], (_run, self, source) => self.change({ source })),
    setTimeZone: mutator([TimeZone], (_run, self) => self.change({ isUtc: true })),
    setLenient: mutator([Bool], (_run, self, isLenient) => self.change({ isStrict: !isLenient })),
  }),
];
