/** The loop of Java's `forEach` and `replaceAll`, which notices a change otherwise than an iterator does. */
import { ArrayList } from '../../values/collections/array-list';
import { type GCollection, GList } from '../../values/collections/collection';
import { Vector } from '../../values/collections/lists/vector';
import { GMap } from '../../values/collections/map';
import { MapSet } from '../../values/collections/map-set';
import { TreeMap } from '../../values/collections/tree-map';
import { concurrentModification } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';

/** Arrays and trees stop at once. A hash table goes on over whatever it has become, and fails only at the end. */
export function visit<T extends Value>(source: (GCollection | GMap) & Iterable<T>, action: (item: T) => unknown): void {
  const holder = source.storage();
  const usesIterator = source instanceof MapSet && !source.isKeyView;
  const watched = !usesIterator && (holder instanceof GMap || holder instanceof GList) ? holder : undefined;
  const modCount = watched?.modCount;
  for (const item of source as Iterable<T>) {
    action(item);
    if (watched?.modCount === modCount) continue;
    const stopsAtOnce = source instanceof ArrayList || source instanceof Vector || source instanceof TreeMap;
    if (stopsAtOnce) concurrentModification();
    unsupported('a change to this kind of collection during `forEach`');
  }
}
