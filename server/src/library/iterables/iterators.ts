/** Java's Iterator, ListIterator and Enumeration, and the ways to get one. */
import type { GList } from '../../values/collections/collection';
import { IndexCursor } from '../../values/collections/indexed-list';
import { GIterator } from '../../values/collections/iterator';
import { LinkedList } from '../../values/collections/linked-list';
import { fail } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { Any, AnyIterator, instanceParam, Int, List, Stored } from '../params';
import { Consumer } from '../streams/functions';
import { methodsOn, mutator, overload } from '../table';
import { cursorFor, isPrimitiveArray, listOf, walk } from './items';
import { iteratorClass, iteratorClassOf, listIteratorClassOf } from './iterator-classes';
import { callForEach } from './looping';

class ListIterator extends GIterator {
  constructor(
    list: GList,
    private readonly place: IndexCursor,
  ) {
    super(place, [list], listIteratorClassOf(list));
  }

  get position(): number {
    this.reading();
    return this.place.position;
  }

  moving(): IndexCursor {
    this.reading();
    this.writing();
    return this.place;
  }
}

export function listIterator(list: GList, index = 0): GIterator {
  if (list.type.simpleName === 'CopyOnWriteArrayList') unsupported('a ListIterator over a snapshot');
  if (index < 0 || index > list.size) fail('java.lang.IndexOutOfBoundsException');
  return new ListIterator(list, new IndexCursor(list, index));
}

function iterator(source: Value): GIterator {
  if (isPrimitiveArray(source)) return iterator(listOf(source));
  if (source instanceof LinkedList) return listIterator(source);
  return new GIterator(cursorFor(source), [source], iteratorClassOf(source));
}

const OwnIterator = instanceParam('java.util.Iterator', GIterator);
export const Enumeration = instanceParam('java.util.Enumeration', GIterator);

export const iterators = [
  methodsOn(Any, { iterator: overload([], (_run, self) => iterator(self)) }),
  methodsOn(List, {
    listIterator: [
      overload([], (_run, self) => listIterator(self)),
      overload([Int], (_run, self, index) => listIterator(self, index)),
    ],
  }),
  methodsOn(AnyIterator, {
    iterator: overload([], (_run, self) => self),
    forEachRemaining: mutator([Consumer], (_run, self, action) => callForEach(walk(self), action)),
  }),
  methodsOn(OwnIterator, {
    hasNext: overload([], (_run, self) => self.hasNext()),
    next: mutator([], (_run, self) => self.next()),
    remove: mutator([], (_run, self) => self.remove()),
  }),
  methodsOn(instanceParam('java.util.ListIterator', ListIterator), {
    hasPrevious: overload([], (_run, self) => self.position > 0),
    nextIndex: overload([], (_run, self) => self.position),
    previousIndex: overload([], (_run, self) => self.position - 1),
    previous: mutator([], (_run, self) => self.moving().previous()),
    set: mutator([Stored], (_run, self, item) => self.moving().set(item)),
    add: mutator([Stored], (_run, self, item) => self.moving().add(item)),
  }),
  methodsOn(Enumeration, {
    hasMoreElements: overload([], (_run, self) => self.hasNext()),
    nextElement: mutator([], (_run, self) => self.next()),
    asIterator: overload([], (_run, self) => new GIterator(self, [self], iteratorClass('Enumeration$1'))),
  }),
];
