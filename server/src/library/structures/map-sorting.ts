/** Groovy's sorted copies of a map. */
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { filled, type GEntry, type GMap } from '../../values/collections/map';
import { sortItems } from '../../values/collections/sort';
import { TreeMap } from '../../values/collections/tree-map';
import { sortCompare } from '../../values/order';
import { byClosure, byComparator } from '../iterables/orders';
import { AnyMap, Closure, Comparator } from '../params';
import { methodsOn, overload } from '../table';
import { SortedMap } from './params';

function inOrder(map: GMap, order: (left: GEntry, right: GEntry) => number): GMap {
  const sorted = new LinkedHashMap();
  for (const { key, value } of sortItems([...map], order)) sorted.put(key, value);
  return sorted;
}

const byEntries = overload([Closure], (run, self: GMap, closure) => inOrder(self, byClosure(run, closure)));

export const mapSorting = [
  methodsOn(AnyMap, {
    // Without a closure, `sort` goes by the keys and `toSorted` by the values.
    sort: [
      overload([], (_run, self) => filled(new TreeMap(), self)),
      overload([Comparator], (_run, self, comparator) => filled(new TreeMap(comparator), self)),
      byEntries,
    ],
    toSorted: [
      overload([], (_run, self) => inOrder(self, (left, right) => sortCompare(left.value, right.value))),
      overload([Comparator], (_run, self, comparator) => inOrder(self, byComparator(comparator))),
      byEntries,
    ],
  }),
  methodsOn(SortedMap, {
    sort: overload([], (_run, self) => self),
    toSorted: overload([], (_run, self) => filled(new LinkedHashMap(), self)),
  }),
];
