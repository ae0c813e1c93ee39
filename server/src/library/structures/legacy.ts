/** Vector, Stack and Hashtable, which predate Java's collection interfaces, and their concurrent successors. */
import { ArrayList } from '../../values/collections/array-list';
import type { GCollection } from '../../values/collections/collection';
import { unlessChanged } from '../../values/collections/cursor';
import { GIterator } from '../../values/collections/iterator';
import { outsideVector, Vector } from '../../values/collections/lists/vector';
import { GMap, type ViewKind } from '../../values/collections/map';
import { MapSet } from '../../values/collections/map-set';
import { ConcurrentHashMap, Properties } from '../../values/collections/maps/concurrent-hash-map';
import { Hashtable } from '../../values/collections/maps/hashtable';
import { viewOf } from '../../values/collections/views/map-views';
import { withoutRemoval } from '../../values/collections/views/wrapped-collections';
import { equals } from '../../values/equality';
import { fail, noSuchElement, nullPointer } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import { GObject, type Value } from '../../values/object';
import { declareClass } from '../../values/types';
import { iteratorClassOf } from '../iterables/iterator-classes';
import { Any, instanceParam, Int, Stored } from '../params';
import { methodsOn, mutator, overload, staticsOn } from '../table';

export function enumerationOf(source: GCollection, className: string, changes?: () => number): GIterator {
  const cursor = changes ? unlessChanged(source.cursor(), changes) : source.cursor();
  return new GIterator(cursor, [source], declareClass(`java.util.${className}`, 'java.util.Enumeration'));
}

const CONCURRENT_MAP = 'java.util.concurrent.ConcurrentHashMap';

const checked = (vector: Vector, index: number): number =>
  index < vector.size ? index : outsideVector(`${index} >= ${vector.size}`);

const top = (stack: Vector): number => (stack.size > 0 ? stack.size - 1 : fail('java.util.EmptyStackException', null));

function resize(vector: Vector, size: number): void {
  if (size < 0) outsideVector();
  chargeItems(Math.abs(size - vector.size));
  while (vector.size < size) vector.add(null);
  while (vector.size > size) vector.removeAt(vector.size - 1);
}

const indexFrom = (vector: Vector, wanted: Value, from: number): number =>
  from < 0 ? outsideVector() : vector.toArray().findIndex((item, index) => index >= from && equals(wanted, item));

const enumerating = (kind: ViewKind) =>
  overload([], (_run, self: GMap) => {
    const view = viewOf(self, kind);
    if (self instanceof Properties) return enumerationOf(view, 'Collections$3', () => self.modCount);
    if (self instanceof Hashtable && self.size === 0)
      return enumerationOf(new ArrayList(), 'Collections$EmptyEnumeration');
    const cursor = unlessChanged(view.cursor(), () => self.modCount);
    return new GIterator(self instanceof Hashtable ? withoutRemoval(cursor) : cursor, [view], iteratorClassOf(view));
  });

/** Their own `toString` hides Groovy's. */
const WITH_JAVA_TEXT = [
  'Vector',
  'Hashtable',
  'concurrent.ConcurrentHashMap',
  'concurrent.ConcurrentLinkedQueue',
  'concurrent.CopyOnWriteArrayList',
  'concurrent.LinkedBlockingDeque',
  'concurrent.LinkedBlockingQueue',
].map((name) => instanceParam(`java.util.${name}`, GObject));

export const legacy = [
  methodsOn(WITH_JAVA_TEXT, { toString: overload([], (_run, self: GObject) => self.javaText()) }),
  methodsOn(instanceParam('java.util.Vector', Vector), {
    addElement: mutator([Stored], (_run, self, item) => void self.add(item)),
    insertElementAt: mutator([Stored, Int], (_run, self, item, index) => self.insert(index, item)),
    elementAt: overload([Int], (_run, self, index) => self.get(checked(self, index))),
    setElementAt: mutator([Stored, Int], (_run, self, item, index) => void self.set(checked(self, index), item)),
    removeElementAt: mutator([Int], (_run, self, index) => void self.removeAt(checked(self, index))),
    removeAllElements: mutator([], (_run, self) => self.clear()),
    firstElement: overload([], (_run, self) => (self.size > 0 ? self.get(0) : noSuchElement(null))),
    lastElement: overload([], (_run, self) => (self.size > 0 ? self.get(self.size - 1) : noSuchElement(null))),
    indexOf: overload([Any, Int], (_run, self, item, from) => indexFrom(self, item, from)),
    lastIndexOf: overload([Any, Int], (_run, self, item, from) =>
      from < self.size
        ? self.lastIndexOf(item, from)
        : fail('java.lang.IndexOutOfBoundsException', `${from} >= ${self.size}`),
    ),
    setSize: mutator([Int], (_run, self, size) => resize(self, size)),
    elements: overload([], (_run, self) => enumerationOf(self, 'Vector$1', () => self.changes)),
  }),
  methodsOn(instanceParam('java.util.Stack', Vector), {
    push: mutator([Stored], (_run, self, item) => {
      self.add(item);
      return item;
    }),
    pop: mutator([], (_run, self) => self.removeAt(top(self))),
    peek: overload([], (_run, self) => self.get(top(self))),
    empty: overload([], (_run, self) => self.size === 0),
    search: overload([Any], (_run, self, item) => {
      const index = self.lastIndexOf(item);
      return index < 0 ? -1 : self.size - index;
    }),
  }),
  methodsOn(instanceParam(CONCURRENT_MAP, GMap), { mappingCount: overload([], (_run, self) => BigInt(self.size)) }),
  staticsOn(CONCURRENT_MAP, {
    newKeySet: overload([], () => new MapSet(viewOf(new ConcurrentHashMap(), 'keys').type, new ConcurrentHashMap())),
  }),
  methodsOn(
    ['java.util.Hashtable', CONCURRENT_MAP].map((name) => instanceParam(name, GMap)),
    {
      keys: enumerating('keys'),
      elements: enumerating('values'),
      contains: overload([Any], (_run, self, value) => viewOf(self, 'values').contains(value ?? nullPointer())),
    },
  ),
];
