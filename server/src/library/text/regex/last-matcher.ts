/** `Matcher.lastMatcher`, by which the body of a `case ~/…/` reads its groups. */
import { type Heap, heap } from '../../../values/heap';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';

const latest = new WeakMap<Heap, () => Value>();

export function noteMatcher(give: () => Value): void {
  if (!heap.holes) latest.set(heap, give);
}

/** A test of an unknown may have set it unseen, so it is known only while a run has met none. */
export function lastMatcher(): Value {
  const give = heap.unknowns === 0 ? latest.get(heap) : undefined;
  return give ? give() : unsupported('the last Matcher where other code may have set it');
}
