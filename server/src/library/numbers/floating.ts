/** The methods of Double and Float. */
import {
  bitsToDouble,
  bitsToFloat,
  compareDoubles,
  doubleToBits,
  doubleToInt,
  doubleToLong,
  Floating,
  floatToBits,
  GDouble,
  GFloat,
} from '../../values/numbers/floating';
import { parseDouble, parseFloat } from '../../values/numbers/parse';
import { GShort } from '../../values/numbers/small';
import { pow } from '../../values/numbers/transcendental';
import { unsupported } from '../../values/signal';
import { classNamed } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { Any, instanceParam, Int, Long, Str } from '../params';
import { type Methods, methodsOn, type Param, staticsOn } from '../table';
import { Double, Float, Short } from './params';

export interface Precision {
  readonly param: Param<number>;
  readonly box: (value: number) => Floating;
  /** The bits of the significand, the implied one included. */
  readonly digits: number;
  readonly maxExponent: number;
  /** The adjacent number, further from zero (1) or nearer to it (-1). */
  readonly neighbour: (value: number, outwards: 1 | -1) => number;
  /** Java's `Math.round`. */
  readonly round: (value: number) => number | bigint;
}

export const DOUBLES: Precision = {
  param: Double,
  box: (value) => new GDouble(value),
  digits: 53,
  maxExponent: 1023,
  neighbour: (value, outwards) => bitsToDouble(doubleToBits(value) + BigInt(outwards)),
  round: (value) => doubleToLong(Math.round(value)),
};

export const FLOATS: Precision = {
  param: Float,
  box: (value) => new GFloat(value),
  digits: 24,
  maxExponent: 127,
  neighbour: (value, outwards) => bitsToFloat(floatToBits(value) + outwards),
  round: (value) => doubleToInt(Math.round(value)),
};

const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;

/** Java's `Math.getExponent`: one below the least exponent for zero and subnormal numbers. */
export function exponentOf(value: number, { maxExponent }: Precision): number {
  const exponent = Number(BigInt.asUintN(11, doubleToBits(value) >> 52n)) - 1023;
  return Math.min(Math.max(exponent, -maxExponent), maxExponent + 1);
}

export const twoTo = (exponent: number): number =>
  bitsToDouble(exponent < -1022 ? 1n << BigInt(exponent + 1074) : BigInt(exponent + 1023) << 52n);

function hexText(value: number, precision: Precision): string {
  if (!Number.isFinite(value)) return `${value}`;
  const exponent = value === 0 ? 0 : Math.max(exponentOf(value, precision), 1 - precision.maxExponent);
  const digits = (Math.abs(value) / twoTo(exponent)).toString(16);
  return `${compareDoubles(value, 0) < 0 ? '-' : ''}0x${digits.includes('.') ? digits : `${digits}.0`}p${exponent}`;
}

function methods({ box, round }: Precision): Methods<Floating> {
  return {
    abs: pure([], (self) => box(Math.abs(self.value))),
    isNaN: pure([], (self) => Number.isNaN(self.value)),
    isInfinite: pure([], (self) => isInfinite(self.value)),
    equalsIgnoreZeroSign: pure(
      [Any],
      (self, other) =>
        self.equals(other) || (other instanceof Floating && other.type === self.type && other.value === self.value),
    ),
    round: [
      pure([], (self) => round(self.value)),
      pure([Int], (self, places) => box(Math.floor(self.value * pow(10, places) + 0.5) / pow(10, places))),
    ],
    trunc: [
      pure([], (self) => box(Math.trunc(self.value))),
      pure([Int], (self, places) => box(Math.trunc(self.value * pow(10, places)) / pow(10, places))),
    ],
  };
}

function statics(precision: Precision, name: string, parseText: (text: string) => number): Methods<null> {
  const { param: Real, box, digits, maxExponent, neighbour } = precision;
  const parse = fn([Str], (text) => box(parseText(text)));
  const size = digits > 32 ? 64 : 32;
  return {
    ...constants({
      MAX_VALUE: () => box(neighbour(Infinity, -1)),
      MIN_VALUE: () => box(neighbour(0, 1)),
      MIN_NORMAL: () => box(twoTo(1 - maxExponent)),
      NaN: box(NaN),
      POSITIVE_INFINITY: box(Infinity),
      NEGATIVE_INFINITY: box(-Infinity),
      MAX_EXPONENT: maxExponent,
      MIN_EXPONENT: 1 - maxExponent,
      PRECISION: digits,
      SIZE: size,
      BYTES: size / 8,
      TYPE: () => classNamed(Real.className),
    }),
    new: [fn([Double], box), parse],
    valueOf: [fn([Real], box), parse],
    [`parse${name}`]: parse,
    toString: fn([Real], (value) => box(value).javaText()),
    toHexString: fn([Real], (value) => hexText(value, precision)),
    hashCode: fn([Real], (value) => box(value).hashCode()),
    compare: fn([Real, Real], compareDoubles),
    isFinite: fn([Real], Number.isFinite),
    isInfinite: fn([Real], isInfinite),
    isNaN: fn([Real], Number.isNaN),
    max: fn([Real, Real], (left, right) => box(Math.max(left, right))),
    min: fn([Real, Real], (left, right) => box(Math.min(left, right))),
    sum: fn([Real, Real], (left, right) => box(left + right)),
  };
}

export function roundToEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

/** A half-precision number has a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = (exponent === 0 ? fraction : fraction + 1024) * twoTo(Math.max(exponent, 1) - 25);
  return (bits < 0 ? -1 : 1) * (exponent < 31 ? finite : fraction === 0 ? Infinity : NaN);
}

function toHalf(value: number): number {
  const exponent = Math.max(exponentOf(value, FLOATS), -14);
  const size = ((exponent + 14) << 10) + roundToEven(Math.abs(value) / twoTo(exponent - 10));
  return (compareDoubles(value, 0) < 0 ? 0x8000 : 0) | Math.min(size, 0x7c00);
}

const notNaN = (value: number): number => (Number.isNaN(value) ? unsupported('the raw bits of NaN') : value);

export const floating = [
  methodsOn(instanceParam('java.lang.Double', GDouble), methods(DOUBLES)),
  methodsOn(instanceParam('java.lang.Float', GFloat), methods(FLOATS)),
  staticsOn('java.lang.Double', {
    ...statics(DOUBLES, 'Double', parseDouble),
    doubleToLongBits: fn([Double], doubleToBits),
    doubleToRawLongBits: fn([Double], (value) => doubleToBits(notNaN(value))),
    longBitsToDouble: fn([Long], (bits) => new GDouble(bitsToDouble(bits))),
  }),
  staticsOn('java.lang.Float', {
    ...statics(FLOATS, 'Float', parseFloat),
    float16ToFloat: fn([Short], (bits) => new GFloat(fromHalf(bits))),
    floatToFloat16: fn([Float], (value) => new GShort(toHalf(notNaN(value)))),
    floatToIntBits: fn([Float], floatToBits),
    floatToRawIntBits: fn([Float], (value) => floatToBits(notNaN(value))),
    intBitsToFloat: fn([Int], (bits) => new GFloat(bitsToFloat(bits))),
  }),
];
