import { failComparison } from '../class-cast';
import type { Value } from '../object';
import { classNamed, type GClass } from '../types';
import { GNumber, Kind } from './number';

const SHORT = classNamed('java.lang.Short');
const BYTE = classNamed('java.lang.Byte');

/** A Short or a Byte. Arithmetic treats it as an Integer. */
export abstract class SmallNumber extends GNumber {
  constructor(readonly value: number) {
    super();
  }

  get kind(): Kind {
    return Kind.integer;
  }

  intValue(): number {
    return this.value;
  }

  longValue(): bigint {
    return BigInt(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  override equals(other: Value): boolean {
    return other instanceof SmallNumber && other.type === this.type && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override compareTo(other: Value): number {
    if (other instanceof SmallNumber && other.type === this.type) return this.value - other.value;
    return failComparison(other, this.type);
  }

  override javaText(): string {
    return `${this.value}`;
  }
}

export class GShort extends SmallNumber {
  /** Keeps the low 16 bits, as a cast does. */
  constructor(value: number) {
    super((value << 16) >> 16);
  }

  get type(): GClass {
    return SHORT;
  }
}

export class GByte extends SmallNumber {
  /** Keeps the low 8 bits, as a cast does. */
  constructor(value: number) {
    super((value << 24) >> 24);
  }

  get type(): GClass {
    return BYTE;
  }
}
