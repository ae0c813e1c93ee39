import { GCharacter } from './character';
import { equals } from './equality';
import { isNumeric } from './numbers/number';
import type { Value } from './object';
import { unsupported } from './signal';
import { known } from './unknown';

/** Groovy's `is` and `===`. Whether two equal strings or numbers are one object is up to the JVM. */
export function identical(left: Value, right: Value): boolean {
  known(left);
  known(right);
  if (typeof left !== 'string' && !isNumeric(left) && !(left instanceof GCharacter)) return left === right;
  if (!equals(left, right)) return false;
  const code = left instanceof GCharacter ? left.code : left;
  const isCached = (typeof code === 'number' || typeof code === 'bigint') && code >= -128 && code <= 127;
  return (
    isCached || (typeof left === 'object' && left === right) || unsupported('the identity of equal strings or numbers')
  );
}
