/** The static methods of Byte, Short, Integer and Long, which differ only in their width. */
import { fail } from '../../values/errors';
import { hash } from '../../values/equality';
import { longValue } from '../../values/numbers/convert';
import { bitLength, digitsOf } from '../../values/numbers/magnitude';
import { type Numeric, order, wrapInt, wrapLong } from '../../values/numbers/number';
import { badNumber, checkRadix, isRadix, numberFormatError, parseWhole, readWhole } from '../../values/numbers/parse';
import { arithmeticError } from '../../values/numbers/rounding';
import { GByte, GShort } from '../../values/numbers/small';
import { classNamed } from '../../values/types';
import { constants, fn } from '../entries';
import { Int, nullable, Str, Text } from '../params';
import { type Methods, type Param, staticsOn } from '../table';
import { numberParam } from './params';

export interface Width {
  readonly bits: number;
  readonly param: Param<bigint>;
  /** Keeps the low bits. */
  readonly box: (value: bigint) => Numeric;
}

const width = (primitive: string, bits: number, box: Width['box']): Width => ({
  bits,
  param: numberParam(primitive, longValue),
  box,
});

const BYTES = width('byte', 8, (value) => new GByte(wrapInt(value)));
const SHORTS = width('short', 16, (value) => new GShort(wrapInt(value)));
export const INTS = width('int', 32, wrapInt);
export const LONGS = width('long', 64, wrapLong);

const inRadix = (value: bigint, radix: number): string => value.toString(isRadix(radix) ? radix : 10);
export const bitCount = (value: bigint): number => digitsOf(value, 2).replaceAll('0', '').length;

function decode(text: string, bits: number): bigint {
  if (text === '') return numberFormatError('Zero length string');
  const [, sign = '', prefix = '', digits = ''] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text)!;
  if (/^[+-]/.test(digits)) return numberFormatError('Sign character in wrong position');
  const radix = prefix === '' ? 10 : prefix === '0' ? 8 : 16;
  const value = parseWhole(sign === '-' ? sign + digits : digits, radix, Math.max(bits, 32));
  return BigInt.asIntN(bits, value) === value
    ? value
    : numberFormatError(`Value ${value} out of range from input ${text}`);
}

function ofEveryWidth({ bits, param: Whole, box }: Width, name: string): Methods<null> {
  const unsigned = (value: bigint): bigint => BigInt.asUintN(bits, value);
  const compare = (left: bigint, right: bigint): number => (bits < 32 ? Number(left - right) : order(left, right));
  const parse = fn([nullable(Str)], (text) => box(parseWhole(text, 10, bits)));
  const parseInRadix = fn([nullable(Str), Int], (text, radix) => box(parseWhole(text, radix, bits)));
  const highest = 1n << BigInt(bits - 1);
  return {
    ...constants({
      MIN_VALUE: box(-highest),
      MAX_VALUE: box(highest - 1n),
      SIZE: bits,
      BYTES: bits / 8,
      TYPE: () => classNamed(Whole.className),
    }),
    new: [fn([Whole], box), parse],
    valueOf: [fn([Whole], box), parse, parseInRadix],
    [`parse${name}`]: [parse, parseInRadix],
    decode: fn([Str], (text) => box(decode(text, bits))),
    toString: fn([Whole], (value) => `${value}`),
    hashCode: fn([Whole], (value) => hash(box(value))),
    compare: fn([Whole, Whole], compare),
    compareUnsigned: fn([Whole, Whole], (left, right) => compare(unsigned(left), unsigned(right))),
    ...(bits < 32 && { toUnsignedInt: fn([Whole], (value) => Number(unsigned(value))) }),
    ...(bits < 64 && { toUnsignedLong: fn([Whole], unsigned) }),
    ...(bits > 8 && { reverseBytes: fn([Whole], (value) => box(reversed(unsigned(value), bits, 8))) }),
  };
}

function reversed(value: bigint, bits: number, groupSize: number): bigint {
  let result = 0n;
  for (let at = 0; at < bits; at += groupSize) {
    result = (result << BigInt(groupSize)) | BigInt.asUintN(groupSize, value >> BigInt(at));
  }
  return result;
}

function parseUnsigned(text: string, radix: number, bits: number): bigint {
  checkRadix(radix);
  if (text.startsWith('-')) return numberFormatError(`Illegal leading minus sign on unsigned string ${text}.`);
  const value = readWhole(text, radix) ?? badNumber(text, radix);
  return BigInt.asUintN(bits, value) === value ? value : numberFormatError();
}

/** A failure names a position, in words that we don't keep. */
function parsePart(text: string, from: number, to: number, radix: number, fits: (value: bigint) => boolean): bigint {
  if (from < 0 || from > to || to > text.length) return fail('java.lang.IndexOutOfBoundsException');
  const value = isRadix(radix) ? readWhole(text.slice(from, to), radix) : undefined;
  return value !== undefined && fits(value) ? value : numberFormatError();
}

function ofIntegerOrLong({ bits, param: Whole, box }: Width, name: string): Methods<null> {
  const unsigned = (value: bigint): bigint => BigInt.asUintN(bits, value);
  const divisor = (value: bigint): bigint => (value === 0n ? arithmeticError('/ by zero') : unsigned(value));
  const rotate = (value: bigint, by: number): Numeric => {
    const distance = BigInt(by & (bits - 1));
    return box((unsigned(value) << distance) | (unsigned(value) >> (BigInt(bits) - distance)));
  };
  const setBits = (mask: bigint): bigint[] =>
    Array.from({ length: bits }, (_, at) => BigInt(at)).filter((at) => (mask >> at) & 1n);
  return {
    [`parse${name}`]: fn([Text, Int, Int, Int], (text, from, to, radix) =>
      box(parsePart(text, from, to, radix, (value) => BigInt.asIntN(bits, value) === value)),
    ),
    [`parseUnsigned${name}`]: [
      fn([Str], (text) => box(parseUnsigned(text, 10, bits))),
      fn([Str, Int], (text, radix) => box(parseUnsigned(text, radix, bits))),
      fn([Text, Int, Int, Int], (text, from, to, radix) =>
        box(parsePart(text, from, to, radix, (value) => text[from] !== '-' && unsigned(value) === value)),
      ),
    ],
    toString: fn([Whole, Int], inRadix),
    toUnsignedString: [
      fn([Whole], (value) => `${unsigned(value)}`),
      fn([Whole, Int], (value, radix) => inRadix(unsigned(value), radix)),
    ],
    toBinaryString: fn([Whole], (value) => unsigned(value).toString(2)),
    toOctalString: fn([Whole], (value) => unsigned(value).toString(8)),
    toHexString: fn([Whole], (value) => unsigned(value).toString(16)),
    max: fn([Whole, Whole], (left, right) => box(left > right ? left : right)),
    min: fn([Whole, Whole], (left, right) => box(left < right ? left : right)),
    sum: fn([Whole, Whole], (left, right) => box(left + right)),
    signum: fn([Whole], (value) => order(value, 0n)),
    divideUnsigned: fn([Whole, Whole], (left, right) => box(unsigned(left) / divisor(right))),
    remainderUnsigned: fn([Whole, Whole], (left, right) => box(unsigned(left) % divisor(right))),
    bitCount: fn([Whole], (value) => bitCount(unsigned(value))),
    highestOneBit: fn([Whole], (value) => box((1n << BigInt(bitLength(unsigned(value)))) >> 1n)),
    lowestOneBit: fn([Whole], (value) => box(value & -value)),
    numberOfLeadingZeros: fn([Whole], (value) => bits - bitLength(unsigned(value))),
    numberOfTrailingZeros: fn([Whole], (value) => bitLength(unsigned((value & -value) - 1n))),
    reverse: fn([Whole], (value) => box(reversed(unsigned(value), bits, 1))),
    rotateLeft: fn([Whole, Int], rotate),
    rotateRight: fn([Whole, Int], (value, by) => rotate(value, -by)),
    compress: fn([Whole, Whole], (value, mask) =>
      box(setBits(mask).reduce((all, at, i) => all | (((value >> at) & 1n) << BigInt(i)), 0n)),
    ),
    expand: fn([Whole, Whole], (value, mask) =>
      box(setBits(mask).reduce((all, at, i) => all | (((value >> BigInt(i)) & 1n) << at), 0n)),
    ),
  };
}

export const wholeStatics = [
  staticsOn('java.lang.Byte', ofEveryWidth(BYTES, 'Byte')),
  staticsOn('java.lang.Short', ofEveryWidth(SHORTS, 'Short')),
  staticsOn('java.lang.Integer', ofEveryWidth(INTS, 'Int')),
  staticsOn('java.lang.Long', ofEveryWidth(LONGS, 'Long')),
  staticsOn('java.lang.Integer', ofIntegerOrLong(INTS, 'Int')),
  staticsOn('java.lang.Long', ofIntegerOrLong(LONGS, 'Long')),
];
