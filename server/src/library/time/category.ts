/** groovy.time: the durations of `use(TimeCategory) { 2.days }`. */
import { failComparison } from '../../values/class-cast';
import { order } from '../../values/numbers/number';
import { GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { fn, pure } from '../entries';
import { instanceParam, Int, param } from '../params';
import { methodsOn, type Methods, staticsOn, type Table } from '../table';
import { AnyDate, GDate, MILLIS_PER_DAY } from './date-value';
import { currentTime, machineZone } from './joda';

const UNITS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'millis'] as const;
type Amounts = Partial<Record<(typeof UNITS)[number], number>>;

/** Its amounts are kept apart: 90 minutes never become an hour and a half. */
class Duration extends GObject {
  constructor(
    readonly amounts: Amounts,
    /** Whether it is of a class for times of day, and of one for months and years, whose length varies. */
    readonly hasTime: boolean,
    readonly hasDatum: boolean,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(`groovy.time.${this.hasTime ? 'Time' : ''}${this.hasDatum ? 'DatumDependent' : ''}Duration`);
  }

  get millis(): number {
    const { days = 0, hours = 0, minutes = 0, seconds = 0, millis = 0 } = this.amounts;
    const total = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 + millis;
    if (this.hasDatum) currentTime();
    return Number.isSafeInteger(total) ? total : unsupported('so long a duration');
  }

  override compareTo(other: Value): number {
    return other instanceof Duration ? order(this.millis, other.millis) : failComparison(other, this.type);
  }

  override javaText(): string {
    const { seconds = 0, millis = 0 } = this.amounts;
    const parts = UNITS.slice(0, 5).flatMap((unit) => (this.amounts[unit] ? `${this.amounts[unit]} ${unit}` : []));
    if (seconds !== 0 || millis !== 0) {
      const fraction = millis % 1000;
      const whole = seconds + (millis - fraction) / 1000;
      const start = whole === 0 && fraction < 0 ? '-0' : `${whole}`;
      parts.push(`${start}.${`${Math.abs(fraction)}`.padStart(3, '0')} seconds`);
    }
    return parts.join(', ') || '0';
  }
}

function combine(left: Duration, right: Duration, sign: 1 | -1): Duration {
  const sumOf = (unit: keyof Amounts) => ((left.amounts[unit] ?? 0) + sign * (right.amounts[unit] ?? 0)) | 0;
  const amounts = Object.fromEntries(UNITS.map((unit) => [unit, sumOf(unit)]));
  if (sign < 0 && (left.hasDatum || right.hasDatum) && (left.hasTime || right.hasTime))
    unsupported('subtracting between months and hours');
  return new Duration(amounts, left.hasTime || right.hasTime, left.hasDatum || right.hasDatum);
}

/** Days and months follow the machine's calendar, and hours and less pass as they do anywhere. */
function shift(date: GDate, duration: Duration, sign: 1 | -1): GDate {
  const { years = 0, months = 0, days = 0, ...time } = duration.amounts;
  const { millis } = new Duration(time, true, false);
  if (years === 0 && months === 0 && days === 0) return new GDate(date.millis + sign * millis, false);
  if (millis !== 0) return machineZone();
  return GDate.local(
    date.clock
      .plusYears(sign * years)
      .plusMonths(sign * months)
      .plusDays(sign * days),
  );
}

function between(later: GDate, earlier: GDate): Duration {
  const total = later.millis - earlier.millis;
  const part = (size: number, count: number) => (Math.trunc(total / size) % count) | 0;
  const amounts = {
    hours: part(3_600_000, 24),
    minutes: part(60_000, 60),
    seconds: part(1000, 60),
    millis: part(1, 1000),
  };
  return new Duration({ days: part(MILLIS_PER_DAY, Infinity), ...amounts }, true, false);
}

const AnyDuration = instanceParam('groovy.time.BaseDuration', Duration);
const Count = param('java.lang.Integer', (value) => value as number);

function counting(name: string, unit: keyof Amounts, factor = 1): Methods<null> {
  const index = UNITS.indexOf(unit);
  const getter = fn([Count], (count) => new Duration({ [unit]: Math.imul(count, factor) }, index > 2, index < 2));
  return { [`get${name}`]: getter, [`get${name}s`]: getter };
}

const withDays = (hasTime: boolean) =>
  fn(
    [Int, Int, Int, Int, Int],
    (days, hours, minutes, seconds, millis) => new Duration({ days, hours, minutes, seconds, millis }, hasTime, false),
  );

export const timeCategory: Table[] = [
  staticsOn('groovy.time.TimeCategory', {
    ...counting('Year', 'years'),
    ...counting('Month', 'months'),
    ...counting('Week', 'days', 7),
    ...counting('Day', 'days'),
    ...counting('Hour', 'hours'),
    ...counting('Minute', 'minutes'),
    ...counting('Second', 'seconds'),
    ...counting('Millisecond', 'millis'),
    plus: fn([AnyDate, AnyDuration], (date, duration) => shift(date, duration, 1)),
    minus: [fn([AnyDate, AnyDuration], (date, duration) => shift(date, duration, -1)), fn([AnyDate, AnyDate], between)],
    getTimeZone: fn([AnyDate], machineZone),
    getDaylightSavingsOffset: [fn([AnyDate], machineZone), fn([AnyDuration], machineZone)],
    getRelativeDaylightSavingsOffset: fn([AnyDate, AnyDate], machineZone),
  }),
  staticsOn('groovy.time.Duration', { new: withDays(false) }),
  staticsOn('groovy.time.TimeDuration', {
    new: [
      fn(
        [Int, Int, Int, Int],
        (hours, minutes, seconds, millis) => new Duration({ hours, minutes, seconds, millis }, true, false),
      ),
      withDays(true),
    ],
  }),
  methodsOn(AnyDuration, {
    ...Object.fromEntries(
      UNITS.map((unit) => [
        `get${unit[0]!.toUpperCase()}${unit.slice(1)}`,
        pure([], (self: Duration) => self.amounts[unit] ?? 0),
      ]),
    ),
    plus: [
      pure([AnyDuration], (self, other) => combine(self, other, 1)),
      pure([AnyDate], (self, date) => shift(date, self, 1)),
    ],
    minus: pure([AnyDuration], (self, other) => combine(self, other, -1)),
    compareTo: pure([AnyDuration], (self, other) => self.compareTo(other)),
    toMilliseconds: pure([], (self) => BigInt(self.millis)),
    getAgo: pure([], currentTime),
    getFrom: pure([], currentTime),
  }),
];
