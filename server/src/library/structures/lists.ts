/** Java's own methods of every List. */
import type { GClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import { badIndex, type GList } from '../../values/collections/collection';
import { ConstantList } from '../../values/collections/lists/constant-list';
import { outsideVector, Vector } from '../../values/collections/lists/vector';
import { concurrentModification, noSuchElement } from '../../values/errors';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { insertAll } from '../iterables/assignments';
import { sort } from '../iterables/sorting';
import { Any, Collection, instanceParam, Int, List, Stored } from '../params';
import { methodsOn, mutator, overload } from '../table';
import { javaOrder } from './java-order';
import { OptionalComparator, UnaryOperator } from './params';

function replaceAll(list: GList, replace: GClosure): void {
  list.checkWritable();
  const { changes, size } = list;
  for (let index = 0; index < size; index++) {
    charge(1);
    const item = replace.call(list.get(index));
    if (list.changes !== changes) concurrentModification();
    list.set(index, item);
  }
}

const firstIndex = (list: GList): number => (list.size > 0 ? 0 : noSuchElement(null));
const lastIndex = (list: GList): number => (list.size > 0 ? list.size - 1 : noSuchElement(null));

function removeEnd(list: GList, indexIn: (list: GList) => number): Value {
  if (list instanceof ConstantList) list.checkWritable();
  return list.removeAt(indexIn(list));
}

export const lists = [
  methodsOn(List, {
    get: overload([Int], (_run, self, index) => self.get(index)),
    set: mutator([Int, Stored], (_run, self, index, item) => self.set(index, item)),
    add: mutator([Int, Stored], (_run, self, index, item) => self.insert(index, item)),
    addAll: mutator([Int, Collection], (_run, self, index, source) => {
      self.checkWritable();
      if (index < 0 || index > self.size) return self instanceof Vector ? outsideVector() : badIndex(index, self.size);
      const items = source.toArray();
      insertAll(self, index, items);
      return items.length > 0;
    }),
    remove: mutator([Int], (_run, self, index) => self.removeAt(index)),
    indexOf: overload([Any], (_run, self, item) => self.indexOf(item)),
    lastIndexOf: overload([Any], (_run, self, item) => self.lastIndexOf(item)),
    replaceAll: mutator([UnaryOperator], (_run, self, replace) => replaceAll(self, replace)),
    sort: mutator([OptionalComparator], (_run, self, comparator) => void sort(self, true, javaOrder(comparator))),
    getFirst: overload([], (_run, self) => self.get(firstIndex(self))),
    getLast: overload([], (_run, self) => self.get(lastIndex(self))),
    addFirst: mutator([Stored], (_run, self, item) => self.insert(0, item)),
    addLast: mutator([Stored], (_run, self, item) => void self.add(item)),
    removeFirst: mutator([], (_run, self) => removeEnd(self, firstIndex)),
    removeLast: mutator([], (_run, self) => removeEnd(self, lastIndex)),
  }),
  methodsOn(instanceParam('java.util.ArrayList', ArrayList), {
    ensureCapacity: overload([Int], () => null),
    trimToSize: mutator([], (_run, self) => void self.changing()),
  }),
];
