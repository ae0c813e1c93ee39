/**
 * Java allows `Math.pow`, `exp`, `log` and the like to be off by one unit in the last place, so JavaScript's results
 * are not Java's. These are computed to 160 bits. HotSpot gives the nearest double unless the true value lies almost
 * midway between two, and there we give none.
 */
import { charge } from '../heap';
import { unsupported } from '../signal';
import { doubleToBits } from './floating';
import { absolute, bitLength } from './magnitude';

const PLACES = 160;
const SHIFT = BigInt(PLACES);
const ONE = 1n << SHIFT;
const LN_2 = 0xb17217f7d1cf79abc9e3b39803f2f6af40f34326n;
const PI = 0x3243f6a8885a308d313198a2e03707344a4093822n;
/** How far the true value may lie from a double, in units in the last place. Each has a margin on what HotSpot showed. */
const TOLERANCES: Record<string, number> = { pow: 0.49, log: 0.49, tan: 0.45 };
const TOLERANCE = 0.48;
const MIN_NORMAL = 2 ** -1022;

const uncertain = (name: string): never => unsupported(`a result of Math.${name} whose last digit depends on the JVM`);
const times = (left: bigint, right: bigint): bigint => (left * right) >> SHIFT;
const over = (left: bigint, right: bigint): bigint => (left << SHIFT) / right;
const fixed = (value: number): bigint => BigInt(Math.trunc(value * 2 ** PLACES));
const isOrdinary = (value: number): boolean => Number.isFinite(value) && value !== 0;

/** The double nearest to `value × 2^twos`. */
function nearest(name: string, value: bigint, twos = 0): number {
  const bits = bitLength(absolute(value));
  const rounded = Number(value);
  const distance = Math.abs(Number(value - BigInt(rounded))) / 2 ** (bits - 53);
  const result =
    ((rounded / 2 ** PLACES) * Number(1n << BigInt(Math.max(twos, 0)))) / Number(1n << BigInt(Math.max(-twos, 0)));
  const isNormal = Math.abs(result) >= MIN_NORMAL && Number.isFinite(result);
  return bits > PLACES / 2 && distance < (TOLERANCES[name] ?? TOLERANCE) && isNormal ? result : uncertain(name);
}

/** `e^x` as a value near 1 and a power of two. */
function exponential(x: bigint): [value: bigint, twos: number] {
  charge(100);
  const twos = (x + (x < 0n ? -LN_2 : LN_2) / 2n) / LN_2;
  const rest = x - twos * LN_2;
  let sum = ONE;
  for (let term = rest, n = 2n; term !== 0n; term = times(term, rest) / n++) sum += term;
  return [sum, Number(twos)];
}

/** One step of Newton's method, from JavaScript's estimate. */
function logarithm(x: number): bigint {
  const bits = doubleToBits(x);
  if (bits >> 52n === 0n) return logarithm(x * 2 ** 64) - 64n * LN_2;
  const significand = (BigInt.asUintN(52, bits) | (1n << 52n)) << (SHIFT - 52n);
  const estimate = fixed(Math.log(x));
  const [inverse, twos] = exponential(-estimate);
  const error = (times(significand, inverse) << ((bits >> 52n) - 1023n + BigInt(twos))) - ONE;
  return estimate + error - times(error, error) / 2n;
}

function sine(angle: bigint): bigint {
  charge(100);
  const x = angle % (2n * PI);
  const square = times(x, x);
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; term = -times(term, square) / (n++ * n++)) sum += term;
  return sum;
}

const cosine = (angle: bigint): bigint => sine(angle + PI / 2n);

export function pow(base: number, exponent: number): number {
  const estimate = base ** exponent;
  if (!isOrdinary(base) || !isOrdinary(exponent) || Number.isNaN(estimate) || Math.abs(base) === 1) return estimate;
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  if (Number.isInteger(base) && Number.isInteger(exponent) && exponent > 0 && Math.abs(estimate) < 2 ** 53) {
    return Number(BigInt(base) ** BigInt(exponent));
  }
  if (Math.abs(exponent * Math.log2(Math.abs(base))) > 1100) return estimate;
  const size = nearest('pow', ...exponential(times(logarithm(Math.abs(base)), fixed(exponent))));
  return base < 0 && exponent % 2 !== 0 ? -size : size;
}

export function exp(x: number): number {
  return isOrdinary(x) && Math.abs(x) < 750 ? nearest('exp', ...exponential(fixed(x))) : Math.exp(x);
}

export function log(x: number): number {
  return isOrdinary(Math.log(x)) ? nearest('log', logarithm(x)) : Math.log(x);
}

export function log10(x: number): number {
  return isOrdinary(Math.log(x)) ? nearest('log10', over(logarithm(x), logarithm(10))) : Math.log10(x);
}

export function cbrt(x: number): number {
  return isOrdinary(x) ? Math.sign(x) * nearest('cbrt', ...exponential(logarithm(Math.abs(x)) / 3n)) : x;
}

const MAX_ANGLE = 2 ** 30;

function ofAngle(name: 'sin' | 'cos' | 'tan', exact: (angle: bigint) => bigint): (x: number) => number {
  return (x) => {
    if (!isOrdinary(x)) return Math[name](x);
    return Math.abs(x) < MAX_ANGLE ? nearest(name, exact(fixed(x))) : uncertain(name);
  };
}

export const sin = ofAngle('sin', sine);
export const cos = ofAngle('cos', cosine);
export const tan = ofAngle('tan', (angle) => over(sine(angle), cosine(angle)));

export function tanh(x: number): number {
  if (!isOrdinary(x) || Math.abs(x) > 22) return Math.tanh(x);
  const [value, twos] = exponential(2n * fixed(x));
  const square = value << BigInt(twos);
  return nearest('tanh', over(square - ONE, square + ONE));
}
