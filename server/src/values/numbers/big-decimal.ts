import { failComparison } from '../class-cast';
import { chargeText } from '../heap';
import type { Value } from '../object';
import { classNamed, type GClass } from '../types';
import { bigIntegerHash } from './big-integer';
import { absolute, digitsOf, paidFor, product, tenTo } from './magnitude';
import { fitsInt, GNumber, Kind, order, wrapInt, wrapLong } from './number';
import { arithmeticError, roundedQuotient, roundedSmallQuotient, type Rounding } from './rounding';

export const BIG_DECIMAL = classNamed('java.math.BigDecimal');

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

const isSafe = (value: number): boolean => value <= MAX_SAFE && value >= -MAX_SAFE;

/** The number `units × 10^-scale`. */
export class BigDecimal extends GNumber {
  /** `units` must be a `number`, and not -0, exactly when it is a safe integer; `BigDecimal.of` sees to that. */
  constructor(
    readonly units: number | bigint,
    readonly scale: number,
  ) {
    super();
  }

  static of(unscaled: bigint, scale = 0): BigDecimal {
    if (!fitsInt(scale)) return arithmeticError(scale > 0 ? 'Underflow' : 'Overflow');
    const small = Number(unscaled);
    return new BigDecimal(isSafe(small) ? small : paidFor(unscaled), scale);
  }

  /** Reads well-formed text, such as `-1.50` or `2E+3`. */
  static read(text: string): BigDecimal {
    const exponentAt = text.search(/e/i);
    const mantissa = exponentAt < 0 ? text : text.slice(0, exponentAt);
    const pointAt = mantissa.indexOf('.');
    const digits = pointAt < 0 ? mantissa : mantissa.slice(0, pointAt) + mantissa.slice(pointAt + 1);
    const scale =
      (pointAt < 0 ? 0 : digits.length - pointAt) - (exponentAt < 0 ? 0 : Number(text.slice(exponentAt + 1)));
    chargeText(digits.length * 8);
    return digits.length < 16 ? new BigDecimal(Number(digits) + 0, scale) : BigDecimal.of(BigInt(digits), scale);
  }

  get type(): GClass {
    return BIG_DECIMAL;
  }

  get kind(): Kind {
    return Kind.decimal;
  }

  get unscaled(): bigint {
    return BigInt(this.units);
  }

  get signum(): number {
    return this.units > 0 ? 1 : this.units < 0 ? -1 : 0;
  }

  /** The digits of the unscaled value, without a sign. */
  get digits(): string {
    return typeof this.units === 'number' ? `${Math.abs(this.units)}` : digitsOf(absolute(this.units));
  }

  get precision(): number {
    return this.digits.length;
  }

  add(other: BigDecimal): BigDecimal {
    const scale = this.scale > other.scale ? this.scale : other.scale;
    const sum = this.smallAt(scale) + other.smallAt(scale);
    return isSafe(sum)
      ? new BigDecimal(sum, scale)
      : BigDecimal.of(this.unscaledAt(scale) + other.unscaledAt(scale), scale);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    const scale = this.scale + other.scale;
    if (typeof this.units === 'number' && typeof other.units === 'number' && (scale | 0) === scale) {
      const units = this.units * other.units + 0;
      if (isSafe(units)) return new BigDecimal(units, scale);
    }
    return BigDecimal.of(product(this.unscaled, other.unscaled), scale);
  }

  negate(): BigDecimal {
    return this.units === 0 ? this : new BigDecimal(-this.units, this.scale);
  }

  abs(): BigDecimal {
    return this.units < 0 ? this.negate() : this;
  }

  setScale(scale: number, mode: Rounding): BigDecimal {
    if (scale === this.scale) return this;
    if (scale > this.scale) {
      const units = this.smallAt(scale);
      return isSafe(units) ? new BigDecimal(units, scale) : BigDecimal.of(this.unscaledAt(scale), scale);
    }
    const dropped = this.scale - scale;
    if (typeof this.units === 'number' && dropped < POWERS_OF_TEN.length) {
      return new BigDecimal(roundedSmallQuotient(this.units, POWERS_OF_TEN[dropped]!, mode), scale);
    }
    return BigDecimal.of(roundedQuotient(this.unscaled, tenTo(dropped), mode), scale);
  }

  /** Keeps that many significant digits; 0 keeps all. */
  round(precision: number, mode: Rounding): BigDecimal {
    const excess = precision === 0 ? 0 : this.precision - precision;
    return excess > 0 ? this.setScale(this.scale - excess, mode).round(precision, mode) : this;
  }

  /** Drops trailing zeros for as long as the scale stays at least `least`. */
  stripZeros(least = -Infinity): BigDecimal {
    if (this.units === 0) return new BigDecimal(0, Number.isFinite(least) ? least : 0);
    const { digits } = this;
    let end = digits.length;
    while (digits[end - 1] === '0') end--;
    return this.setScale(Math.min(this.scale, Math.max(least, this.scale - digits.length + end)), 'DOWN');
  }

  /** The whole part. */
  toBigInt(): bigint {
    return this.setScale(0, 'DOWN').unscaled;
  }

  intValue(): number {
    const { units } = this.setScale(0, 'DOWN');
    return typeof units === 'number' ? units | 0 : wrapInt(units);
  }

  longValue(): bigint {
    return wrapLong(this.toBigInt());
  }

  doubleValue(): number {
    const { units, scale } = this;
    if (typeof units === 'number' && scale >= 0 && scale < POWERS_OF_TEN.length) return units / POWERS_OF_TEN[scale]!;
    return this.signum * Number(`${this.digits}e${-scale}`);
  }

  /** By value, whatever the scales. */
  compare(other: BigDecimal): number {
    const scale = this.scale > other.scale ? this.scale : other.scale;
    const difference = this.smallAt(scale) - other.smallAt(scale);
    if (!Number.isNaN(difference)) return order(difference, 0);
    if (this.signum !== other.signum || this.signum === 0) return order(this.signum, other.signum);
    if (Math.abs(this.scale - other.scale) > 100) {
      const bySize = order(this.precision - this.scale, other.precision - other.scale);
      if (bySize !== 0) return bySize * this.signum;
    }
    return order(this.unscaledAt(scale), other.unscaledAt(scale));
  }

  override compareTo(other: Value): number {
    return other instanceof BigDecimal ? this.compare(other) : failComparison(other, BIG_DECIMAL);
  }

  override equals(other: Value): boolean {
    return other instanceof BigDecimal && other.units === this.units && other.scale === this.scale;
  }

  override hashCode(): number {
    const { units } = this;
    const code = typeof units === 'number' && fitsInt(units) ? units : bigIntegerHash(this.unscaled);
    return (Math.imul(code, 31) + this.scale) | 0;
  }

  override javaText(): string {
    const { digits, scale } = this;
    const exponent = digits.length - 1 - scale;
    if (scale >= 0 && exponent >= -6) return this.withPoint(digits);
    const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
    return `${this.units < 0 ? '-' : ''}${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  plainText(): string {
    chargeText(Math.abs(this.scale));
    return this.withPoint(this.scale < 0 && this.units !== 0 ? this.digits + '0'.repeat(-this.scale) : this.digits);
  }

  private withPoint(digits: string): string {
    const sign = this.units < 0 ? '-' : '';
    if (this.scale <= 0) return sign + digits;
    const padded = digits.padStart(this.scale + 1, '0');
    return `${sign}${padded.slice(0, -this.scale)}.${padded.slice(-this.scale)}`;
  }

  /** The unscaled value at a scale no lower than its own, or NaN where that is no safe integer. */
  private smallAt(scale: number): number {
    if (typeof this.units !== 'number') return NaN;
    if (scale === this.scale) return this.units;
    const units = this.units * (POWERS_OF_TEN[scale - this.scale] ?? NaN);
    return isSafe(units) ? units : NaN;
  }

  private unscaledAt(scale: number): bigint {
    return scale === this.scale || this.units === 0 ? this.unscaled : this.unscaled * tenTo(scale - this.scale);
  }
}
