import { failComparison } from '../class-cast';
import type { Value } from '../object';
import { classNamed, type GClass } from '../types';
import { doubleText, floatText } from './floating-text';
import { GNumber, Kind, MAX_INT, MAX_LONG, MIN_INT, MIN_LONG, wrapInt } from './number';

export const DOUBLE = classNamed('java.lang.Double');
export const FLOAT = classNamed('java.lang.Float');

/** A Double or a Float. Arithmetic on either gives a Double. */
export abstract class Floating extends GNumber {
  constructor(readonly value: number) {
    super();
  }

  get kind(): Kind {
    return Kind.floating;
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): bigint {
    return doubleToLong(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  override equals(other: Value): boolean {
    return other instanceof Floating && other.type === this.type && Object.is(other.value, this.value);
  }

  override compareTo(other: Value): number {
    if (other instanceof Floating && other.type === this.type) return compareDoubles(this.value, other.value);
    return failComparison(other, this.type);
  }
}

export class GDouble extends Floating {
  get type(): GClass {
    return DOUBLE;
  }

  override hashCode(): number {
    const bits = doubleToBits(this.value);
    return wrapInt(bits ^ (bits >> 32n));
  }

  override javaText(): string {
    return doubleText(this.value);
  }
}

export class GFloat extends Floating {
  /** Rounds to the nearest float. */
  constructor(value: number) {
    super(Math.fround(value));
  }

  get type(): GClass {
    return FLOAT;
  }

  override hashCode(): number {
    return floatToBits(this.value);
  }

  override javaText(): string {
    return floatText(this.value);
  }
}

/** Java's `(int)`: it saturates, and NaN is 0. */
export function doubleToInt(value: number): number {
  return value >= MAX_INT ? MAX_INT : value <= MIN_INT ? MIN_INT : value | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value));
}

/** Java's total order: -0.0 is below 0.0, and NaN is above everything. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  if (left === right) return Object.is(left, -0) ? -1 : 1;
  return Number.isNaN(left) ? 1 : -1;
}

const scratch = new DataView(new ArrayBuffer(8));

export function doubleToBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function bitsToDouble(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function floatToBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function bitsToFloat(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}
