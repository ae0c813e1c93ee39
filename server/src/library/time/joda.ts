/** js-joda does the calendar's arithmetic. Its messages, hash codes and number ranges are not Java's, so none leaks out. */
import type * as Joda from '@js-joda/core';
import { fail } from '../../values/errors';
import { charge } from '../../values/heap';
import { byChance, fromOutside, unsupported } from '../../values/signal';
import { lazy } from '../lazy';

export const joda = lazy(() => require('@js-joda/core') as typeof Joda);

const EXCEPTIONS = new Map([
  ['DateTimeException', 'java.time.DateTimeException'],
  ['DateTimeParseException', 'java.time.format.DateTimeParseException'],
  ['UnsupportedTemporalTypeException', 'java.time.temporal.UnsupportedTemporalTypeException'],
]);

/** Java's years and seconds reach further than js-joda's. */
const OUT_OF_REACH =
  /for (Year|YearOfEra|EpochDay|InstantSeconds|ProlepticMonth) |exceeds|overflow|unsupported ZoneId/i;

/** Runs js-joda's code, and turns what it throws into Java's exception. */
export function guarded<T>(work: () => T): T {
  charge(20);
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Error) || thrown instanceof RangeError) throw thrown;
    const className = EXCEPTIONS.get(
      thrown.message.startsWith('Unit is too large') ? 'UnsupportedTemporalTypeException' : thrown.name,
    );
    if (className === undefined || OUT_OF_REACH.test(thrown.message)) return unsupported('this use of java.time');
    return fail(
      className,
      /^Invalid value for (Month|Hour|Minute|Second)Of\w+ \(/.test(thrown.message) ? thrown.message : undefined,
    );
  }
}

/** Java reads the offset `+02` at the end of a time, and js-joda needs `+02:00`. */
export const withOffsetMinutes = (text: string): string => text.replace(/(:[\d.]+[+-]\d\d)(?=$|\[)/, '$1:00');

export const currentTime = (): never => byChance('the current time');
export const machineZone = (): never => fromOutside("it depends on the machine's time zone");
export const machineLocale = (): never => fromOutside("it depends on the machine's locale");
export const tooLarge = (): never => unsupported('so large an amount of time');
export const zoneRules = (): never => unsupported('the rules of a regional time zone');
