/** The methods of Math for int and long. */
import { illegalArgument } from '../../values/errors';
import { absolute } from '../../values/numbers/magnitude';
import { wrapLong } from '../../values/numbers/number';
import { arithmeticError, roundedQuotient, type Rounding } from '../../values/numbers/rounding';
import { fn } from '../entries';
import { Int, Long } from '../params';
import type { Methods, Overload } from '../table';
import { INTS, LONGS, type Width } from './whole-statics';

type Binary = (left: bigint, right: bigint) => bigint;

const WIDTHS = [INTS, LONGS];

function checked(value: bigint, { bits }: Width): bigint {
  return BigInt.asIntN(bits, value) === value
    ? value
    : arithmeticError(bits === 32 ? 'integer overflow' : 'long overflow');
}

const wrapping = (operation: Binary): Overload<null>[] =>
  WIDTHS.map(({ param, box }) => fn([param, param], (left, right) => box(operation(left, right))));

const exact = (operation: Binary): Overload<null>[] =>
  WIDTHS.map((width) =>
    fn([width.param, width.param], (left, right) => width.box(checked(operation(left, right), width))),
  );

const exactUnary = (operation: (value: bigint) => bigint): Overload<null>[] =>
  WIDTHS.map((width) => fn([width.param], (value) => width.box(checked(operation(value), width))));

function quotient(mode: Rounding): Binary {
  return (left, right) => (right === 0n ? arithmeticError('/ by zero') : roundedQuotient(left, right, mode));
}

/** A long modulo an int is an int. */
function modulus(mode: Rounding): Overload<null>[] {
  const rest: Binary = (left, right) => left - quotient(mode)(left, right) * right;
  return [...wrapping(rest), fn([Long, INTS.param], (left, right) => Number(rest(left, right)))];
}

function clamp(value: bigint, least: bigint, most: bigint): bigint {
  if (least > most) return illegalArgument(`${least} > ${most}`);
  return value < least ? least : value > most ? most : value;
}

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

export const wholeMath: Methods<null> = {
  abs: [fn([Int], (value) => Math.abs(value) | 0), fn([Long], (value) => wrapLong(absolute(value)))],
  max: [
    fn([Int, Int], (left, right) => Math.max(left, right)),
    fn([Long, Long], (left, right) => (left > right ? left : right)),
  ],
  min: [
    fn([Int, Int], (left, right) => Math.min(left, right)),
    fn([Long, Long], (left, right) => (left < right ? left : right)),
  ],
  clamp: WIDTHS.map(({ param, box }) =>
    fn([Long, param, param], (value, least, most) => box(clamp(value, least, most))),
  ),
  absExact: WIDTHS.map(({ param, bits, box }) =>
    fn([param], (value) => {
      if (value >= 0n || BigInt.asIntN(bits, -value) > 0n) return box(absolute(value));
      return arithmeticError(`Overflow to represent absolute value of ${bits === 32 ? 'Integer' : 'Long'}.MIN_VALUE`);
    }),
  ),
  addExact: exact((left, right) => left + right),
  subtractExact: exact((left, right) => left - right),
  multiplyExact: exact((left, right) => left * right),
  divideExact: exact(quotient('DOWN')),
  floorDivExact: exact(quotient('FLOOR')),
  ceilDivExact: exact(quotient('CEILING')),
  incrementExact: exactUnary((value) => value + 1n),
  decrementExact: exactUnary((value) => value - 1n),
  negateExact: exactUnary((value) => -value),
  toIntExact: fn([Long], (value) => Number(checked(value, INTS))),
  powExact: WIDTHS.map((width) =>
    fn([width.param, Int], (base, exponent) => {
      if (exponent < 0) return arithmeticError('negative exponent');
      // Past 64, only the exponent's parity can matter: any base but -1, 0 and 1 overflows.
      return width.box(checked(base ** BigInt(Math.min(exponent, 64 + (exponent % 2))), width));
    }),
  ),
  floorDiv: wrapping(quotient('FLOOR')),
  ceilDiv: wrapping(quotient('CEILING')),
  floorMod: modulus('FLOOR'),
  ceilMod: modulus('CEILING'),
  multiplyFull: fn([INTS.param, INTS.param], (left, right) => left * right),
  multiplyHigh: fn([Long, Long], (left, right) => (left * right) >> 64n),
  unsignedMultiplyHigh: fn([Long, Long], (left, right) => wrapLong((unsigned(left) * unsigned(right)) >> 64n)),
};
