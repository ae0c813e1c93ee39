import { failComparison } from '../class-cast';
import type { Value } from '../object';
import { classNamed, type GClass } from '../types';
import { absolute, digitsOf } from './magnitude';
import { GNumber, Kind, order, wrapInt, wrapLong } from './number';

export const BIG_INTEGER = classNamed('java.math.BigInteger');

export class BigInteger extends GNumber {
  constructor(readonly value: bigint) {
    super();
  }

  get type(): GClass {
    return BIG_INTEGER;
  }

  get kind(): Kind {
    return Kind.bigInteger;
  }

  intValue(): number {
    return wrapInt(this.value);
  }

  longValue(): bigint {
    return wrapLong(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  override equals(other: Value): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  override hashCode(): number {
    return bigIntegerHash(this.value);
  }

  override compareTo(other: Value): number {
    return other instanceof BigInteger ? order(this.value, other.value) : failComparison(other, BIG_INTEGER);
  }

  override javaText(): string {
    return digitsOf(this.value);
  }
}

/** Java hashes the 32-bit words of the magnitude, highest first. */
export function bigIntegerHash(value: bigint): number {
  const hex = digitsOf(absolute(value), 16);
  let code = 0;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    code = (Math.imul(code, 31) + parseInt(hex.substring(end - 8, end), 16)) | 0;
  }
  return value < 0n ? -code | 0 : code;
}
