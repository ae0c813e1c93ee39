/** Java's `equals` and `hashCode`, which key maps and sets. Groovy's `==` is in `loose-equality.ts`. */
import { charge, heap } from './heap';
import type { Value } from './object';
import { byChance } from './signal';
import { known } from './unknown';

export function equals(left: Value, right: Value): boolean {
  // One Unknown may stand for different values at different times.
  if (left === known(right)) return true;
  if (typeof left !== 'object' || left === null) return false;
  // An object may hold the same part twice at each of many levels.
  charge(1);
  return left.equals(right);
}

export function stringHash(text: string): number {
  charge(text.length >> 4);
  let code = 0;
  for (let i = 0; i < text.length; i++) code = (Math.imul(code, 31) + text.charCodeAt(i)) | 0;
  return code;
}

/** A hash for finding keys. It is Java's unless it sets `heap.hashedIdentity`. */
export function hash(value: Value): number {
  switch (typeof value) {
    case 'number':
      return value;
    case 'string':
      return stringHash(value);
    case 'boolean':
      return value ? 1231 : 1237;
    case 'bigint':
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
    default:
      charge(1);
      return value === null ? 0 : value.hashCode();
  }
}

/** Java's hash code, for code that can see it. */
export function visibleHash(value: Value): number {
  return withoutIdentity(() => hash(value));
}

/** Gives a hash code, unless an object's identity went into it. */
export function withoutIdentity(compute: () => number): number {
  const before = heap.hashedIdentity;
  heap.hashedIdentity = false;
  const code = compute();
  if (heap.hashedIdentity) return byChance('an identity hash');
  heap.hashedIdentity = before;
  return code;
}
