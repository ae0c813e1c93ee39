import { heap } from '../../values/heap';
import { javaText } from '../../values/text';

/** A text form that may run the user's code, which must leave no trace when a step's value is being captured. */
export function textOfCode(work: () => string): string {
  return heap.holes ? javaText(heap.peek(work)) : work();
}
