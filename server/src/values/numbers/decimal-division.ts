/** The ways to divide BigDecimals. Each gives its result the scale that Java specifies. */
import { BigDecimal, POWERS_OF_TEN } from './big-decimal';
import { bitLength, chargeBits, roughBits, tenTo } from './magnitude';
import { arithmeticError, roundedQuotient, type Rounding } from './rounding';

function checkDivisor(dividend: BigDecimal, divisor: BigDecimal): void {
  if (divisor.units === 0) arithmeticError(dividend.units === 0 ? 'Division undefined' : 'Division by zero');
}

export function divideToScale(dividend: BigDecimal, divisor: BigDecimal, scale: number, mode: Rounding): BigDecimal {
  if (divisor.units === 0) return arithmeticError(typeof dividend.units === 'number' ? '/ by zero' : undefined);
  const shift = scale - dividend.scale + divisor.scale;
  const top = shift > 0 ? dividend.unscaled * tenTo(shift) : dividend.unscaled;
  const bottom = shift < 0 ? divisor.unscaled * tenTo(-shift) : divisor.unscaled;
  chargeBits(roughBits(top) / 2);
  return BigDecimal.of(roundedQuotient(top, bottom, mode), scale);
}

/** Undefined where the expansion never ends. */
function divideExactly(dividend: BigDecimal, divisor: BigDecimal): BigDecimal | undefined {
  checkDivisor(dividend, divisor);
  const preferred = dividend.scale - divisor.scale;
  if (typeof dividend.units === 'number' && typeof divisor.units === 'number') {
    let core = divisor.units;
    let [twos, fives] = [0, 0];
    for (; core % 2 === 0; twos++) core /= 2;
    for (; core % 5 === 0; fives++) core /= 5;
    if (dividend.units % core !== 0) return undefined;
    for (let shift = 0; shift <= Math.max(twos, fives); shift++) {
      const top = dividend.units * (POWERS_OF_TEN[shift] ?? NaN);
      if (!Number.isSafeInteger(top)) break;
      if (top % divisor.units === 0) return new BigDecimal(top / divisor.units + 0, preferred + shift);
    }
  }
  // A divisor has fewer factors of 2 or 5 than it has bits.
  const shift = bitLength(divisor.unscaled);
  const top = dividend.unscaled * tenTo(shift);
  if (top % divisor.unscaled !== 0n) return undefined;
  return BigDecimal.of(top / divisor.unscaled, preferred + shift).stripZeros(preferred);
}

export function divideToPrecision(
  dividend: BigDecimal,
  divisor: BigDecimal,
  precision: number,
  mode: Rounding,
): BigDecimal {
  if (precision === 0) {
    return (
      divideExactly(dividend, divisor) ??
      arithmeticError('Non-terminating decimal expansion; no exact representable decimal result.')
    );
  }
  checkDivisor(dividend, divisor);
  const preferred = dividend.scale - divisor.scale;
  if (dividend.units === 0) return new BigDecimal(0, preferred);
  const quotient = roundedTo(dividend, divisor, precision, mode);
  return quotient.multiply(divisor).compare(dividend) === 0 ? quotient.stripZeros(preferred) : quotient;
}

/** The quotient in that many significant digits. */
function roundedTo(dividend: BigDecimal, divisor: BigDecimal, precision: number, mode: Rounding): BigDecimal {
  const [top, bottom] = [dividend.digits, divisor.digits];
  const wholeDigits = top.length - bottom.length + (top.padEnd(bottom.length, '0') >= bottom ? 1 : 0);
  const scale = precision - wholeDigits + dividend.scale - divisor.scale;
  return divideToScale(dividend, divisor, scale, mode).round(precision, mode);
}

const EXTRA_PRECISION = 10;
const LEAST_SCALE = 10;

/** Groovy's `/`: exact if it can be. Otherwise it rounds twice, to a precision and then to a scale. */
export function divideDecimals(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  const exact = divideExactly(dividend, divisor);
  if (exact) return exact;
  const precision = Math.max(dividend.precision, divisor.precision) + EXTRA_PRECISION;
  const quotient = roundedTo(dividend, divisor, precision, 'HALF_UP');
  const scale = Math.max(dividend.scale, divisor.scale, LEAST_SCALE);
  return quotient.scale > scale ? quotient.setScale(scale, 'HALF_UP') : quotient;
}

export function divideToIntegral(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  checkDivisor(dividend, divisor);
  const preferred = dividend.scale - divisor.scale;
  const whole = divideToScale(dividend, divisor, 0, 'DOWN');
  return preferred >= 0 ? whole.setScale(preferred, 'DOWN') : whole.stripZeros(preferred);
}

export function decimalRemainder(dividend: BigDecimal, divisor: BigDecimal): BigDecimal {
  return dividend.subtract(divideToIntegral(dividend, divisor).multiply(divisor));
}
