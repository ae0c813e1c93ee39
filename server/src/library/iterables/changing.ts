/** What Groovy adds for putting items into a collection and taking them out. */
import type { GCollection } from '../../values/collections/collection';
import { badIndex } from '../../values/collections/indexed-list';
import { noSuchElement } from '../../values/errors';
import type { Value } from '../../values/object';
import { sortCompare } from '../../values/order';
import { truth } from '../../values/truth';
import { Any, AnyIterable, AnyIterator, Closure, Collection, Int, List, rest, Stored } from '../params';
import type { Run } from '../run';
import { methodsOn, mutator } from '../table';
import { insertAll } from './assignments';
import { addAll, walk } from './items';
import { setOrderedBy } from './orders';

function addEach(_run: Run, target: GCollection, source: Value): boolean {
  let changed = false;
  for (const item of walk(source)) if (target.add(item)) changed = true;
  return changed;
}

export const changing = [
  methodsOn(Collection, {
    leftShift: mutator([Stored], (_run, self, item) => {
      self.add(item);
      return self;
    }),
    addAll: [
      mutator([AnyIterable], addEach),
      mutator([AnyIterator], addEach),
      mutator([rest(Any)], (_run, self, items) => addAll(self, items)),
    ],
    removeAll: [
      mutator([Closure], (_run, self, condition) => self.removeIf((item) => truth(condition.call(item)))),
      mutator([rest(Any)], (run, self, items) => run.invoke(self, 'removeAll', setOrderedBy(sortCompare, items))),
    ],
    retainAll: [
      mutator([Closure], (_run, self, condition) => self.removeIf((item) => !truth(condition.call(item)))),
      mutator([rest(Any)], (run, self, items) => run.invoke(self, 'retainAll', setOrderedBy(sortCompare, items))),
    ],
    removeElement: mutator([Any], (_run, self, item) => self.remove(item)),
  }),
  methodsOn(List, {
    addAll: mutator([Int, rest(Any)], (_run, self, index, items) => {
      if (index < 0 || index > self.size) badIndex(index, self.size);
      insertAll(self, index, items);
      return items.length > 0;
    }),
    push: mutator([Stored], (_run, self, item) => {
      self.insert(0, item);
      return true;
    }),
    pop: mutator([], (_run, self) => (self.size > 0 ? self.removeAt(0) : noSuchElement('Cannot pop() an empty List'))),
    removeAt: mutator([Int], (_run, self, index) => self.removeAt(index)),
  }),
];
