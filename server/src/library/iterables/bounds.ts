/** What an index or a range means in a list or an array of a given size. */
import { type GRange, IntRange, NumberRange } from '../../values/collections/range';
import { fail, illegalArgument } from '../../values/errors';
import { intValue } from '../../values/numbers/convert';
import type { Run } from '../run';
import { toInt } from './orders';

export interface Bounds {
  from: number;
  /** Exclusive. */
  to: number;
  isReverse: boolean;
}

/** A negative index counts from the end. */
export function normalIndex(index: number, size: number): number {
  if (index >= 0) return index;
  if (index + size >= 0) return index + size;
  return fail(
    'java.lang.ArrayIndexOutOfBoundsException',
    `Negative array index [${index}] too large for array size ${size}`,
  );
}

function between(left: number, right: number, range: IntRange | NumberRange, size: number): Bounds {
  const [first, last] = [left < 0 ? left + size : left, right < 0 ? right + size : right];
  const [skipsFirst, skipsLast] = [Number(range.excludesLeft), Number(range.excludesRight)];
  return first > last
    ? { from: last + skipsLast, to: (first + 1 - skipsFirst) | 0, isReverse: true }
    : { from: first + skipsFirst, to: (last + 1 - skipsLast) | 0, isReverse: false };
}

const illegalState = (message: string): never => fail('java.lang.IllegalStateException', message);

/** A range of other numbers than Integers counts from its lesser end, whichever way it runs. */
export function boundsOf(run: Run, range: GRange, size: number): Bounds {
  if (range instanceof IntRange) {
    if (!range.isInclusiveAware) illegalState('Should not call subListBorders on a non-inclusive aware IntRange');
    return between(range.left, range.right, range, size);
  }
  if (range instanceof NumberRange) {
    if (intValue(range.stepSize) !== 1) illegalState('Step must be 1 when used by subList!');
    return between(intValue(range.from), intValue(range.to), range, size);
  }
  const [from, to] = [normalIndex(toInt(run, range.from), size), normalIndex(toInt(run, range.to), size)];
  return { from: Math.min(from, to), to: Math.max(from, to) + 1, isReverse: range.isReverse !== from > to };
}

export function checkBounds(from: number, to: number, size: number): void {
  if (from < 0) fail('java.lang.IndexOutOfBoundsException', `fromIndex = ${from}`);
  if (to > size) fail('java.lang.IndexOutOfBoundsException', `toIndex = ${to}`);
  if (from > to) illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
}
