import { fail } from '../errors';

/** In the order of java.math.RoundingMode, whose ordinals are BigDecimal's `ROUND_…` constants. */
export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const arithmeticError = (message?: string | null): never => fail('java.lang.ArithmeticException', message);

/** Whether a quotient that is not exact moves away from zero. `half` compares what was dropped with one half. */
function roundsAway(mode: Rounding, isNegative: boolean, half: number, isOdd: boolean): boolean {
  switch (mode) {
    case 'HALF_UP':
      return half >= 0;
    case 'HALF_DOWN':
      return half > 0;
    case 'HALF_EVEN':
      return half > 0 || (half === 0 && isOdd);
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !isNegative;
    case 'FLOOR':
      return isNegative;
    case 'UNNECESSARY':
      return arithmeticError('Rounding necessary');
  }
}

export function roundedQuotient(dividend: bigint, divisor: bigint, mode: Rounding): bigint {
  const quotient = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const half = Number(2n * (rest < 0n ? -rest : rest) - (divisor < 0n ? -divisor : divisor));
  if (!roundsAway(mode, isNegative, half, (quotient & 1n) === 1n)) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

/** The same for safe integers and a positive divisor. */
export function roundedSmallQuotient(dividend: number, divisor: number, mode: Rounding): number {
  const rest = dividend % divisor;
  const quotient = (dividend - rest) / divisor + 0;
  if (rest === 0 || !roundsAway(mode, dividend < 0, 2 * Math.abs(rest) - divisor, quotient % 2 !== 0)) return quotient;
  return quotient + Math.sign(dividend);
}
