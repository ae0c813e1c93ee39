/** Sizes of whole numbers. One operation on a huge number can't be interrupted, so it is paid for beforehand. */
import { LimitReached } from '../budget';
import { charge, chargeText } from '../heap';

/** Beyond this, about 2.5 million digits, one multiplication or one conversion to text takes seconds. */
const MAX_BITS = 2 ** 23;
const BITS_PER_DIGIT = Math.log2(10);
const CHEAP = 1n << 256n;
const CHEAP_NEGATIVE = -CHEAP;

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** Pays for a number of this many bits, before it is made. */
export function chargeBits(bits: number): void {
  if (bits > MAX_BITS) throw new LimitReached('timeMs');
  charge(bits >> 5);
}

/** An upper bound on the bits of a number, at most twice too high for a large one. */
export function roughBits(value: bigint): number {
  if (value < CHEAP && value > CHEAP_NEGATIVE) return 64;
  let bits = 512;
  while (BigInt.asIntN(bits, value) !== value) bits *= 2;
  return bits;
}

/** Pays for one pass over a number. */
export function paidFor(value: bigint): bigint {
  chargeBits(roughBits(value) >> 3);
  return value;
}

/** Java's `bitLength`: the sign bit does not count. */
export function bitLength(value: bigint): number {
  const hex = (value < 0n ? ~value : value).toString(16);
  chargeText(hex.length);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0]!, 16));
}

export function digitsOf(value: bigint, radix = 10): string {
  charge(roughBits(value) >> 4);
  return value.toString(radix);
}

export function product(left: bigint, right: bigint): bigint {
  const bits = roughBits(left) + roughBits(right);
  if (bits > 128) chargeBits(bits > MAX_BITS ? bitLength(left) + bitLength(right) : bits);
  return left * right;
}

export function raised(base: bigint, exponent: number): bigint {
  if (base > 1n || base < -1n) chargeBits((bitLength(absolute(base)) - 1) * exponent);
  return base ** BigInt(exponent);
}

/** A negative distance shifts to the right. */
export function shifted(value: bigint, distance: number): bigint {
  if (distance > 0 && value !== 0n) chargeBits(distance + roughBits(value) / 2);
  else paidFor(value);
  return value << BigInt(distance);
}

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  const cost = roughBits(right) >> 6;
  while (right !== 0n) {
    charge(cost);
    [left, right] = [right, left % right];
  }
  return absolute(left);
}

const smallPowersOfTen: bigint[] = [];

export function tenTo(exponent: number): bigint {
  if (exponent < 100) return (smallPowersOfTen[exponent] ??= 10n ** BigInt(exponent));
  chargeBits(exponent * BITS_PER_DIGIT);
  return 10n ** BigInt(exponent);
}
