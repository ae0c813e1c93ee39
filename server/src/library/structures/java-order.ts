/** Ordering and searching as the JDK does it, where Groovy's leniency with numbers and null does not apply. */
import { GClosure, NativeClosure } from '../../values/closure';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { naturalCompare } from '../../values/order';
import { classNamed, isInstance } from '../../values/types';
import { byComparator, type Order } from '../iterables/orders';
import type { Run } from '../run';

export const javaOrder = (comparator: GClosure | null): Order =>
  comparator ? byComparator(comparator) : naturalCompare;

/** What a sorted collection's `comparator()` gives: the object that it was made with, as a Comparator. */
export function comparatorObject(run: Run, comparator: GClosure | null): Value {
  const type = classNamed('java.util.Comparator');
  if (!comparator || isInstance(comparator, type)) return comparator;
  const [adapted = null, ...others] = comparator instanceof NativeClosure ? comparator.parts() : [];
  return others.length === 0 && !(adapted instanceof GClosure) && isInstance(adapted, type)
    ? adapted
    : run.cast(comparator, type);
}

/** The index of a match, or one less than minus the place where it belongs. */
export function binarySearch(
  source: { get(index: number): Value },
  from: number,
  to: number,
  key: Value,
  order: Order,
): number {
  let [low, high] = [from, to - 1];
  while (low <= high) {
    charge(1);
    const middle = (low + high) >>> 1;
    const side = order(source.get(middle), key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
