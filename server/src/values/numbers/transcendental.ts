import { unsupported } from '../signal';

/** `Math.pow`, where Java's result is certain. */
export function pow(base: number, exponent: number): number {
  const result = base ** exponent;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (exponent === 2) return base * base;
  if (Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0 && Math.abs(result) < 2 ** 53) {
    return Number(BigInt(base) ** BigInt(exponent));
  }
  return unsupported('a power whose last digit depends on the JVM');
}
