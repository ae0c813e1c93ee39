/** The ways to call a method or a closure that the user wrote: one for each number of defaults left out. */
import type { Value } from '../values/object';
import type { GClass } from '../values/types';
import { convertArguments, type Signature } from './dispatch/overloads';
import type { Run } from '../library/run';

export interface Variant extends Signature {
  /** For each parameter: the index of its argument, or -1 where it takes its default. */
  readonly sources: readonly number[] | undefined;
}

/** The first has every parameter. Defaults are used from the right. */
export function variantsOf(types: GClass[], hasDefault: boolean[]): Variant[] {
  const variants: Variant[] = [];
  const given = types.map(() => true);
  for (let next = types.length; next >= 0; next = hasDefault.slice(0, next).lastIndexOf(true)) {
    if (next < types.length) given[next] = false;
    const kept = types.filter((_, index) => given[index]);
    let used = 0;
    const sources = next < types.length ? given.map((isGiven) => (isGiven ? used++ : -1)) : undefined;
    variants.push({ types: kept, varargs: kept.at(-1)?.shape.component !== undefined, sources });
  }
  return variants;
}

/** One value for each parameter, as `Routine.call` takes them. */
export function bind(run: Run, variant: Variant, args: Value[]): (Value | undefined)[] {
  const converted = convertArguments(run, variant, args);
  return variant.sources?.map((source) => converted[source]) ?? converted;
}
