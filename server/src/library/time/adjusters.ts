import { Int } from '../params';
import { staticsOn } from '../table';
import { Adjuster, AnyDay, timed } from './bridge';
import { joda } from './joda';

const PLAIN_ADJUSTERS = [
  'firstDayOfMonth',
  'lastDayOfMonth',
  'firstDayOfNextMonth',
  'firstDayOfYear',
  'lastDayOfYear',
  'firstDayOfNextYear',
] as const;
const DAY_ADJUSTERS = ['next', 'nextOrSame', 'previous', 'previousOrSame', 'firstInMonth', 'lastInMonth'] as const;

export const adjusters = staticsOn('java.time.temporal.TemporalAdjusters', {
  ...Object.fromEntries(
    PLAIN_ADJUSTERS.map((name) => [name, timed([], () => new Adjuster(joda().TemporalAdjusters[name]()))]),
  ),
  ...Object.fromEntries(
    DAY_ADJUSTERS.map((name) => [
      name,
      timed([AnyDay], (_self, day) => new Adjuster(joda().TemporalAdjusters[name](day))),
    ]),
  ),
  dayOfWeekInMonth: timed(
    [Int, AnyDay],
    (_self, nth, day) => new Adjuster(joda().TemporalAdjusters.dayOfWeekInMonth(nth, day)),
  ),
});
