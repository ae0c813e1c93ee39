import { ArrayList } from '../../values/collections/array-list';
import type { GCollection } from '../../values/collections/collection';
import { charge } from '../../values/heap';
import { itemEquals } from '../../values/loose-equality';
import type { Value } from '../../values/object';
import { AnyIterable, AnyIterator, Bool, Closure, Collection, Comparator, ObjectArray } from '../params';
import type { Run } from '../run';
import { methodsOn, mutator, overload } from '../table';
import { areUniform, itemsOf, shapedLike, walk } from './items';
import { listIterator } from './iterators';
import { byComparator, bySameness, type Order, setOrderedBy } from './orders';

/** `unique` compares each item with all that it has kept. */
function distinct(source: Value, order?: Order): Value[] {
  if (!order) {
    const items = itemsOf(source);
    if (areUniform(items)) return [...new Set(items)];
  }
  const kept: Value[] = [];
  for (const item of walk(source)) {
    charge(kept.length);
    if (!kept.some((other) => (order ? order(item, other) === 0 : itemEquals(item, other)))) kept.push(item);
  }
  return kept;
}

function unique(run: Run, source: GCollection, inPlace: boolean, order?: Order): Value {
  if (inPlace && !order && source.size <= 1) return source;
  const kept = distinct(source, order);
  if (!inPlace) return new ArrayList(kept);
  source.checkWritable();
  source.clear();
  run.invoke(source, 'addAll', new ArrayList(kept));
  return source;
}

/** `toUnique` keeps a TreeSet of what it has seen, so without an order the items must be Comparable. */
function toUnique(source: Value, order: Order | null): Value {
  const items = itemsOf(source);
  if (!order && areUniform(items)) return shapedLike(source, [...new Set(items)]);
  const seen = setOrderedBy(order);
  return shapedLike(
    source,
    items.filter((item) => seen.add(item)),
  );
}

const uniqueIterator = (source: Value, order?: Order): Value =>
  listIterator(new ArrayList(distinct(new ArrayList(itemsOf(source)), order)));

export const uniqueness = [
  methodsOn(Collection, {
    unique: [
      mutator([], (run, self) => unique(run, self, true)),
      mutator([Bool], (run, self, inPlace) => unique(run, self, inPlace)),
      mutator([Closure], (run, self, closure) => unique(run, self, true, bySameness(run, closure))),
      mutator([Bool, Closure], (run, self, inPlace, closure) => unique(run, self, inPlace, bySameness(run, closure))),
      mutator([Comparator], (run, self, comparator) => unique(run, self, true, byComparator(comparator))),
      mutator([Bool, Comparator], (run, self, inPlace, comparator) =>
        unique(run, self, inPlace, byComparator(comparator)),
      ),
    ],
  }),
  methodsOn(AnyIterator, {
    unique: [
      overload([], (_run, self) => uniqueIterator(self)),
      overload([Closure], (run, self, closure) => uniqueIterator(self, bySameness(run, closure))),
      overload([Comparator], (_run, self, comparator) => uniqueIterator(self, byComparator(comparator))),
    ],
  }),
  methodsOn([AnyIterable, ObjectArray], {
    toUnique: [
      overload([], (_run, self) => toUnique(self, null)),
      overload([Closure], (run, self, closure) => toUnique(self, bySameness(run, closure))),
      overload([Comparator], (_run, self, comparator) => toUnique(self, byComparator(comparator))),
    ],
  }),
];
