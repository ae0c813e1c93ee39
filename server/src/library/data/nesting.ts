import { LimitReached } from '../../values/budget';
import { charge, heap } from '../../values/heap';

/** Pays for one more level of a walk over nested data, which may be cyclic. */
export function descend(depth: number): number {
  charge(1);
  if (depth >= heap.budget.limits.nesting) throw new LimitReached('nesting');
  return depth + 1;
}
