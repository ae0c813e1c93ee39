import { GArray } from '../../values/collections/array';
import { chargeItems } from '../../values/heap';
import { modulo } from '../../values/numbers/arithmetic';
import { BIG_INTEGER, BigInteger } from '../../values/numbers/big-integer';
import { intValue } from '../../values/numbers/convert';
import {
  absolute,
  bitLength,
  digitsOf,
  greatestCommonDivisor,
  product,
  raised,
  shifted,
} from '../../values/numbers/magnitude';
import { type Numeric, order } from '../../values/numbers/number';
import { isRadix, numberFormatError, parseBigInteger } from '../../values/numbers/parse';
import { arithmeticError } from '../../values/numbers/rounding';
import { GByte, GShort } from '../../values/numbers/small';
import { known } from '../../values/unknown';
import { byteArray } from '../data/io/bytes';
import { constants, fn, pure } from '../entries';
import { Int, Long, Str } from '../params';
import { type Methods, methodsOn, type Overload, staticsOn } from '../table';
import { isPrime, modInverse, modPow, squareRoot } from './number-theory';
import { ByteArray, Whole } from './params';
import { bitCount } from './whole-statics';

const big = (value: bigint): BigInteger => new BigInteger(value);
const pair = (first: bigint, second: bigint): GArray => new GArray(BIG_INTEGER, [big(first), big(second)]);
const divisor = (value: bigint): bigint => (value === 0n ? arithmeticError('BigInteger divide by zero') : value);
const bit = (index: number): bigint => (index < 0 ? arithmeticError('Negative bit address') : shifted(1n, index));
const root = (value: bigint): bigint => (value < 0n ? arithmeticError('Negative BigInteger') : squareRoot(value));

function binary(operation: (left: bigint, right: bigint) => bigint): Overload<bigint> {
  return pure([Whole], (self, other) => big(operation(self, other)));
}

export function bytesOf(array: GArray): number[] {
  chargeItems(array.size);
  return array.items.map((item) => intValue(known(item) as Numeric) & 0xff);
}

/** The bytes as one unsigned number, highest first. */
const magnitudeOf = (bytes: readonly number[]): bigint =>
  BigInt(`0x0${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`);

/** The lowest `count` bytes, highest first. */
function lowBytes(value: bigint, count: number): Uint8Array {
  chargeItems(count);
  const hex = BigInt.asUintN(count * 8, value)
    .toString(16)
    .padStart(count * 2, '0');
  return Uint8Array.from({ length: count }, (_, at) => parseInt(hex.slice(at * 2, at * 2 + 2), 16));
}

/** `intValueExact` and its kin. `overflow` words the failure for the name of the type. */
export function exactValues<Self>(wholeOf: (self: Self) => bigint, overflow: (type: string) => string): Methods<Self> {
  const within = (self: Self, bits: number, type: string): bigint => {
    const value = wholeOf(self);
    return BigInt.asIntN(bits, value) === value ? value : arithmeticError(overflow(type));
  };
  return {
    longValueExact: pure([], (self) => within(self, 64, 'long')),
    intValueExact: pure([], (self) => Number(within(self, 32, 'int'))),
    shortValueExact: pure([], (self) => new GShort(Number(within(self, 16, 'short')))),
    byteValueExact: pure([], (self) => new GByte(Number(within(self, 8, 'byte')))),
  };
}

export const bigIntegers = [
  methodsOn(Whole, {
    ...exactValues<bigint>(
      (self) => self,
      (type) => `BigInteger out of ${type} range`,
    ),
    add: binary((left, right) => left + right),
    subtract: binary((left, right) => left - right),
    parallelMultiply: binary(product),
    divide: binary((left, right) => left / divisor(right)),
    remainder: binary((left, right) => left % divisor(right)),
    divideAndRemainder: pure([Whole], (self, other) => pair(self / divisor(other), self % other)),
    gcd: binary(greatestCommonDivisor),
    max: binary((left, right) => (left > right ? left : right)),
    min: binary((left, right) => (left < right ? left : right)),
    andNot: binary((left, right) => left & ~right),
    modInverse: binary(modInverse),
    modPow: pure([Whole, Whole], (self, exponent, modulus) => big(modPow(modulo(self, modulus), exponent, modulus))),
    pow: pure([Int], (self, exponent) =>
      exponent < 0 ? arithmeticError('Negative exponent') : big(raised(self, exponent)),
    ),
    sqrt: pure([], (self) => big(root(self))),
    sqrtAndRemainder: pure([], (self) => pair(root(self), self - root(self) ** 2n)),
    abs: pure([], (self) => big(absolute(self))),
    negate: pure([], (self) => big(-self)),
    not: pure([], (self) => big(~self)),
    signum: pure([], (self) => order(self, 0n)),
    shiftLeft: pure([Int], (self, distance) => big(shifted(self, distance))),
    shiftRight: pure([Int], (self, distance) => big(shifted(self, -distance))),
    testBit: pure([Int], (self, index) => (self & bit(index)) !== 0n),
    setBit: pure([Int], (self, index) => big(self | bit(index))),
    clearBit: pure([Int], (self, index) => big(self & ~bit(index))),
    flipBit: pure([Int], (self, index) => big(self ^ bit(index))),
    bitCount: pure([], (self) => bitCount(self < 0n ? ~self : self)),
    bitLength: pure([], (self) => bitLength(self)),
    getLowestSetBit: pure([], (self) => bitLength(self & -self) - 1),
    isProbablePrime: pure([Int], (self, certainty) => certainty <= 0 || isPrime(absolute(self))),
    nextProbablePrime: pure([], (self) => {
      if (self < 0n) return arithmeticError(`start < 0: ${self}`);
      let candidate = self + 1n;
      while (!isPrime(candidate)) candidate++;
      return big(candidate);
    }),
    toByteArray: pure([], (self) => byteArray(lowBytes(self, (bitLength(self) >> 3) + 1))),
    toString: pure([Int], (self: bigint, radix) => digitsOf(self, isRadix(radix) ? radix : 10)),
  }),
  staticsOn('java.math.BigInteger', {
    ...constants({ ZERO: big(0n), ONE: big(1n), TWO: big(2n), TEN: big(10n) }),
    valueOf: fn([Long], big),
    new: [
      fn([Str], (text) => big(parseBigInteger(text))),
      fn([Str, Int], (text, radix) => big(parseBigInteger(text, radix))),
      fn([ByteArray], (bytes) =>
        bytes.size === 0
          ? numberFormatError('Zero length BigInteger')
          : big(BigInt.asIntN(bytes.size * 8, magnitudeOf(bytesOf(bytes)))),
      ),
      fn([Int, ByteArray], (sign, bytes) => {
        const magnitude = magnitudeOf(bytesOf(bytes));
        if (Math.abs(sign) > 1) return numberFormatError('Invalid signum value');
        return sign === 0 && magnitude !== 0n
          ? numberFormatError('signum-magnitude mismatch')
          : big(BigInt(sign) * magnitude);
      }),
    ],
  }),
];
