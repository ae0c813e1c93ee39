import { charge } from '../../values/heap';
import { modulo } from '../../values/numbers/arithmetic';
import { bitLength, product, roughBits } from '../../values/numbers/magnitude';
import { arithmeticError } from '../../values/numbers/rounding';

/** Rounded down, by Newton's method. */
export function squareRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  const bits = bitLength(value);
  for (let guess = 1n << BigInt((bits + 1) >> 1); ;) {
    charge(bits >> 4);
    const better = (guess + value / guess) >> 1n;
    if (better >= guess) return guess;
    guess = better;
  }
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  let [rest, nextRest, factor, nextFactor] = [modulo(value, modulus), modulus, 1n, 0n];
  while (nextRest !== 0n) {
    charge(roughBits(rest) >> 6);
    const quotient = rest / nextRest;
    [rest, nextRest, factor, nextFactor] = [
      nextRest,
      rest - quotient * nextRest,
      nextFactor,
      factor - quotient * nextFactor,
    ];
  }
  return rest === 1n ? modulo(factor, modulus) : arithmeticError('BigInteger not invertible.');
}

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent < 0n) return modInverse(modPow(base, -exponent, modulus), modulus);
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    charge(1);
    result = product(result, result) % modulus;
    if (bit === '1') result = product(result, base) % modulus;
  }
  return result;
}

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n, 59n, 61n, 67n, 71n];

/** Miller and Rabin's test. These witnesses make it certain for every number of up to 24 digits. */
export function isPrime(value: bigint): boolean {
  charge(WITNESSES.length);
  if (value < 2n || WITNESSES.some((prime) => value % prime === 0n)) return WITNESSES.includes(value);
  const twos = bitLength((value - 1n) & (1n - value)) - 1;
  return WITNESSES.every((witness) => {
    let power = modPow(witness, (value - 1n) >> BigInt(twos), value);
    if (power === 1n) return true;
    for (let i = 1; i < twos && power !== value - 1n; i++) power = product(power, power) % value;
    return power === value - 1n;
  });
}
