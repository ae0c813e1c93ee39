import type { Value } from './object';

/** Groovy truth. */
export function truth(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'object') return value !== null && value.truth();
  return typeof value === 'string' ? value !== '' : value !== 0 && value !== 0n;
}
