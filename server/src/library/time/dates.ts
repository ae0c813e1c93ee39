/** The methods of java.util.Date. */
import { unsupported } from '../../values/signal';
import { fn, pure } from '../entries';
import { Int, Str } from '../params';
import { methodsOn, mutator, staticsOn } from '../table';
import { Count, Instant, LocalDate, LocalDateTime, timed } from './bridge';
import { format, lenientClock, parse } from './date-format';
import { AnyDate, GDate } from './date-value';
import { currentTime, guarded, joda } from './joda';
import { TimeZone } from './zones';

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
];
