/** Character's methods for the code points of a text or a char array. */
import { GArray } from '../../values/collections/array';
import { fail } from '../../values/errors';
import { charge, chargeItems } from '../../values/heap';
import { toText } from '../../values/text';
import { classNamed } from '../../values/types';
import { fn } from '../entries';
import { Int, param, Text, written } from '../params';
import { type Param, staticsOn } from '../table';
import { char, isHigh, isLow, textOf } from './characters';
import { CharArray } from './params';

const Characters = param('char[]', toText);
const OUT_OF_BOUNDS = 'java.lang.IndexOutOfBoundsException';

const unitsOf = (code: number) =>
  textOf(code)
    .split('')
    .map((unit) => char(unit.charCodeAt(0)));

function part(text: string, from: number, to: number): string {
  return from < 0 || from > to || to > text.length ? fail(OUT_OF_BOUNDS) : text.slice(from, to);
}

function offsetBy(text: string, index: number, count: number): number {
  let at = part(text, 0, index).length;
  for (let left = Math.abs(count); left > 0; left--) {
    charge(1);
    const code = count > 0 ? codePointAt(text, at, OUT_OF_BOUNDS) : codePointBefore(text, at, OUT_OF_BOUNDS);
    at += Math.sign(count) * (code > 0xffff ? 2 : 1);
  }
  return at;
}

function codePointAt(text: string, index: number, failure: string): number {
  return text.codePointAt(index) ?? fail(failure);
}

function codePointBefore(text: string, index: number, failure: string): number {
  const last = codePointAt(text.slice(0, index > text.length ? 0 : index), index - 1, failure);
  return isLow(last) && isHigh(text.charCodeAt(index - 2)) ? text.codePointAt(index - 2)! : last;
}

function countCodePoints(text: string, from: number, to: number): number {
  chargeItems(text.length);
  return [...part(text, from, to)].length;
}

const SEQUENCES: [Param<string>, string][] = [
  [Text, 'java.lang.StringIndexOutOfBoundsException'],
  [Characters, 'java.lang.ArrayIndexOutOfBoundsException'],
];

export const codePoints = staticsOn('java.lang.Character', {
  toChars: [
    fn([Int], (code) => new GArray(classNamed('char'), unitsOf(code))),
    fn([Int, written(CharArray), Int], (code, target, index) => {
      const units = unitsOf(code);
      // Java writes the last unit first, so a failure changes nothing.
      for (let i = units.length - 1; i >= 0; i--) target.set(index + i, units[i]!);
      return units.length;
    }),
  ],
  codePointAt: [
    ...SEQUENCES.map(([Sequence, failure]) => fn([Sequence, Int], (text, index) => codePointAt(text, index, failure))),
    fn([Characters, Int, Int], (text, index, limit) => codePointAt(part(text, index, limit), 0, OUT_OF_BOUNDS)),
  ],
  codePointBefore: [
    ...SEQUENCES.map(([Sequence, failure]) =>
      fn([Sequence, Int], (text, index) => codePointBefore(text, index, failure)),
    ),
    fn([Characters, Int, Int], (text, index, start) =>
      codePointBefore(part(text, start, index), index - start, OUT_OF_BOUNDS),
    ),
  ],
  codePointCount: [
    fn([Text, Int, Int], countCodePoints),
    fn([Characters, Int, Int], (text, from, count) => countCodePoints(text, from, from + count)),
  ],
  offsetByCodePoints: [
    fn([Text, Int, Int], offsetBy),
    fn(
      [Characters, Int, Int, Int, Int],
      (text, start, length, index, count) => start + offsetBy(part(text, start, start + length), index - start, count),
    ),
  ],
});
