/**
 * Where a lone list fits no parameter, Groovy chooses a method by its items, but then passes them as they are: it
 * neither converts them, packs them as varargs nor fills in null.
 */
import { illegalArgument } from '../../values/errors';
import type { Value } from '../../values/object';
import { type GClass, isInstance, typeOf } from '../../values/types';
import { Unknown } from '../../values/unknown';
import { HostClass } from '../classes/host-class';
import type { Signature } from './overloads';

export const wrongCount = (given: number, expected: number): never =>
  illegalArgument(`wrong number of arguments: ${given} expected: ${expected}`);

/** The JVM itself widens a boxed number to a primitive. */
function passesUnconverted(item: Value, type: GClass): boolean {
  if (item === null || item instanceof Unknown || type instanceof HostClass) return true;
  return type.shape.boxed ? typeOf(item).name.startsWith('java.lang.') : isInstance(item, type);
}

/** For a signature that the items fit. */
export function checkUnpacked({ types }: Signature, items: Value[]): void {
  if (items.length !== types.length) wrongCount(items.length, types.length);
  if (!items.every((item, index) => passesUnconverted(item, types[index]!))) illegalArgument('argument type mismatch');
}
