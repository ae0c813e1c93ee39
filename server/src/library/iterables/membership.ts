/** Size, containment and equality. */
import { GArray } from '../../values/collections/array';
import type { GList } from '../../values/collections/collection';
import { equals } from '../../values/equality';
import { charge } from '../../values/heap';
import { itemEquals, looselyEquals } from '../../values/loose-equality';
import type { Value } from '../../values/object';
import {
  Any,
  AnyIterable,
  AnyIterator,
  AnySet,
  Collection,
  instanceParam,
  List,
  ObjectArray,
  PRIMITIVE_ARRAYS,
  rest,
} from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { asCollection, cursorFor } from './items';
import { anyPasses } from './searching';

const IntArray = instanceParam('int[]', GArray);

function sameItems(_run: Run, left: GList | GArray, right: GList | GArray): boolean {
  if (left === right) return true;
  if (left.size !== right.size) return false;
  const others = right.cursor();
  return !anyPasses(left, (item) => !itemEquals(item, others.next()));
}

function countItems(source: Value): number {
  let count = 0;
  for (const cursor = cursorFor(source); cursor.hasNext(); count++) {
    charge(1);
    cursor.next();
  }
  return count;
}

export const membership = [
  methodsOn([AnyIterable, AnyIterator], { size: overload([], (_run, self) => countItems(self)) }),
  methodsOn([Collection, ObjectArray, ...PRIMITIVE_ARRAYS], { size: overload([], (_run, self) => self.size) }),
  methodsOn(AnyIterable, {
    isEmpty: overload([], (_run, self) => !cursorFor(self).hasNext()),
    contains: overload([Any], (_run, self, wanted) => anyPasses(self, (item) => equals(wanted, item))),
    containsAll: overload([rest(Any)], (_run, self, wanted) => {
      const collection = asCollection(self);
      return wanted.every((item) => collection.contains(item));
    }),
  }),
  methodsOn([ObjectArray, ...PRIMITIVE_ARRAYS], {
    contains: overload([Any], (_run, self, wanted) => anyPasses(self, (item) => looselyEquals(wanted, item))),
    isCase: overload([Any], (_run, self, wanted) => asCollection(self).contains(wanted)),
  }),
  methodsOn(Collection, {
    isCase: overload([Any], (_run, self, item) => self.contains(item)),
    isNotCase: overload([Any], (_run, self, item) => !self.contains(item)),
  }),
  methodsOn(List, { equals: [overload([List], sameItems), overload([ObjectArray], sameItems)] }),
  methodsOn(ObjectArray, { equals: overload([List], sameItems) }),
  methodsOn(IntArray, { equals: overload([IntArray], sameItems) }),
  methodsOn(AnySet, { equals: overload([AnySet], (_run, self, other) => looselyEquals(self, other)) }),
];
