import { GClosure } from '../../values/closure';
import type { GObject } from '../../values/object';
import { unsupported } from '../../values/signal';
import { known } from '../../values/unknown';
import type { Run } from '../run';

export const DELEGATE_FIRST = 1;

/** A copy of a closure with another delegate. Without a strategy, it keeps its own. */
export function delegating(run: Run, closure: GClosure, delegate: GObject, strategy?: number): GClosure {
  const copy = known(run.invoke(closure, 'clone'));
  if (!(copy instanceof GClosure)) return unsupported('a delegate for this closure');
  run.setProperty(copy, 'delegate', delegate);
  if (strategy !== undefined) run.setProperty(copy, 'resolveStrategy', strategy);
  return copy;
}
