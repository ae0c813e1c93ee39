/** SimpleDateFormat, whose patterns Date's own `format` and `parse` take too. */
import type * as Joda from '@js-joda/core';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { Configurable } from '../data/configurable';
import { fn, pure } from '../entries';
import { Bool, instanceParam, Str } from '../params';
import { methodsOn, mutator, staticsOn } from '../table';
import { Count, timed } from './bridge';
import { English } from './calendar-names';
import { AnyDate, GDate } from './date-value';
import { fieldOf } from './formatters';
import { joda, machineZone } from './joda';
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

export function format(date: GDate, settings: Settings): string {
  return printPattern(compilePattern(settings.source, dialectOf(settings)), (field) => {
    if (field === 'offset') return settings.isUtc ? 0 : machineZone();
    return fieldOf(settings.isUtc ? date.utc : DATE_FIELDS.includes(field) ? date.clock : date.exactClock, field);
  });
}

/** A field past its range carries over: the 32nd of January is the 1st of February. */
export function lenientClock({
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

export function parse(text: string, settings: Settings): GDate {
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

class DateFormat extends Configurable<Settings> {
  constructor(settings: Settings) {
    super(settings);
    compilePattern(settings.source, dialectOf(settings));
  }

  get type(): GClass {
    return classNamed('java.text.SimpleDateFormat');
  }

  override change(changes: Partial<Settings>): void {
    const next = { ...this.settings, ...changes };
    compilePattern(next.source, dialectOf(next));
    super.change(changes);
  }

  override equals(other: unknown): boolean {
    return other instanceof DateFormat && (other === this || unsupported('the equality of date formats'));
  }
}

const AnyFormat = instanceParam('java.text.SimpleDateFormat', DateFormat);

export const dateFormats = [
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
