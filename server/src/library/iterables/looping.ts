import type { GClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import type { GList } from '../../values/collections/collection';
import { type Cursor, Walk } from '../../values/collections/cursor';
import { IndexCursor } from '../../values/collections/indexed-list';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { Any, Closure, instanceParam, List, ObjectArray } from '../params';
import { methodsOn, overload } from '../table';
import { walk } from './items';

const ByteArrays = ['byte[]', 'java.lang.Byte[]'].map((name) => instanceParam(name, GArray));

export function callForEach(items: Iterable<Value>, action: GClosure): void {
  for (const item of items) action.call(item);
}

export function backwards(list: GList): Cursor {
  const cursor = new IndexCursor(list, list.size);
  return { hasNext: () => cursor.position > 0, next: () => cursor.previous(), remove: () => cursor.remove() };
}

export const looping = [
  methodsOn(Any, {
    each: overload([Closure], (_run, self, action) => {
      callForEach(walk(self), action);
      return self;
    }),
    eachWithIndex: overload([Closure], (_run, self, action) => {
      let index = 0;
      for (const item of walk(self)) action.call2(item, index++);
      return self;
    }),
  }),
  methodsOn(ByteArrays, { eachByte: overload([Closure], (_run, self, action) => callForEach(walk(self), action)) }),
  methodsOn(List, {
    reverseEach: overload([Closure], (_run, self, action) => {
      callForEach(new Walk(backwards(self)), action);
      return self;
    }),
  }),
  methodsOn(ObjectArray, {
    reverseEach: overload([Closure], (_run, self, action) => {
      charge(self.size);
      for (let index = self.size - 1; index >= 0; index--) action.call(self.get(index));
      return self;
    }),
  }),
];
