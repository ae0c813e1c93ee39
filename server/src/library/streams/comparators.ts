/** Comparator's own methods, and Groovy's OrderBy and ClosureComparator. */
import { failCast } from '../../values/class-cast';
import { GClosure, isClosure, NativeClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import type { Value } from '../../values/object';
import { isComparable, naturalCompare, sortCompare } from '../../values/order';
import { unsupported } from '../../values/signal';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import { byComparator, equalityOrder, type Order, toInt } from '../iterables/orders';
import { Any, Bool, Closure, Comparator, instanceParam, List, nullable } from '../params';
import { type Methods, methodsOn, mutator, overload, staticsOn } from '../table';
import { Func, lambda } from './functions';
import { type Kind, mapperOf, OBJECTS, PRIMITIVES } from './kinds';

const comparator = (holds: Value[], order: Order): GClosure => lambda(Comparator.className, 2, holds, order);

export function naturalOrder(left: Value, right: Value): number {
  for (const side of [left, right])
    if (!isComparable(side) && side !== null) failCast(side, classNamed('java.lang.Comparable'));
  return naturalCompare(left, right);
}

function comparing(keyOf: GClosure, kind: Kind, keyComparator?: GClosure): GClosure {
  const order = keyComparator ? byComparator(keyComparator) : naturalCompare;
  return comparator([keyOf, keyComparator ?? null], (left, right) =>
    order(kind.checked(keyOf.call(left)), kind.checked(keyOf.call(right))),
  );
}

function chained(first: GClosure, second: GClosure): GClosure {
  const [major, minor] = [byComparator(first), byComparator(second)];
  return comparator([first, second], (left, right) => major(left, right) || minor(left, right));
}

/** `sign` is what a null gives beside anything else. */
function withNulls(inner: GClosure | null, sign: number): GClosure {
  return comparator([inner], (left, right) => {
    if (known(left) === null) return known(right) === null ? 0 : sign;
    if (known(right) === null) return -sign;
    return inner ? byComparator(inner)(left, right) : 0;
  });
}

/** A closure with an implicit `it` fits both a Comparator and a Function, which Groovy refuses. */
function thenComparing(first: GClosure, next: GClosure): GClosure {
  if (next.hasFixedArity && next.arity === 2) return chained(first, next);
  if (next.hasFixedArity && next.arity === 1) return chained(first, comparing(next, OBJECTS));
  return unsupported('`thenComparing` with a closure of no fixed number of parameters');
}

class OrderBy extends NativeClosure {
  constructor(
    readonly keys: ArrayList,
    readonly checksEquality: boolean,
  ) {
    const order = checksEquality ? equalityOrder : sortCompare;
    const body = ([left = null, right = null]: Value[]): number => {
      for (const keyOf of keys) {
        if (!isClosure(known(keyOf))) return unsupported('an OrderBy of something other than closures');
        const result = order((keyOf as GClosure).call(left), (keyOf as GClosure).call(right));
        if (result !== 0) return result;
      }
      return 0;
    };
    super(2, body, [keys], classNamed('groovy.util.OrderBy'));
  }

  override storage(): ArrayList {
    return this.keys;
  }
}

const Keys = instanceParam(List.className, ArrayList);

function byPrimitives<Self>(method: string, make: (self: Self, byKey: GClosure) => GClosure): Methods<Self> {
  const overloadFor = (kind: Kind) =>
    overload([mapperOf(OBJECTS, kind)], (_run, self: Self, keyOf) => make(self, comparing(keyOf, kind)));
  return Object.fromEntries(PRIMITIVES.map((kind) => [method + kind.name, overloadFor(kind)]));
}

export const comparators = [
  staticsOn(Comparator.className, {
    naturalOrder: overload([], () => comparator([], naturalOrder)),
    reverseOrder: overload([], () => comparator([], (left, right) => naturalOrder(right, left))),
    comparing: [
      overload([Func], (_run, _self, keyOf) => comparing(keyOf, OBJECTS)),
      overload([Func, Comparator], (_run, _self, keyOf, order) => comparing(keyOf, OBJECTS, order)),
    ],
    ...byPrimitives<null>('comparing', (_self, byKey) => byKey),
    nullsFirst: overload([nullable(Comparator)], (_run, _self, inner) => withNulls(inner, -1)),
    nullsLast: overload([nullable(Comparator)], (_run, _self, inner) => withNulls(inner, 1)),
  }),
  methodsOn(Comparator, {
    reversed: overload([], (_run, self) => comparator([self], (left, right) => byComparator(self)(right, left))),
    thenComparing: [
      overload([Closure], (_run, self, next) => thenComparing(self, next)),
      overload([Comparator], (_run, self, next) => chained(self, next)),
      overload([Func], (_run, self, keyOf) => chained(self, comparing(keyOf, OBJECTS))),
      overload([Func, Comparator], (_run, self, keyOf, order) => chained(self, comparing(keyOf, OBJECTS, order))),
    ],
    ...byPrimitives('thenComparing', chained),
  }),
  methodsOn(instanceParam(Comparator.className, GClosure), {
    compare: overload([Any, Any], (_run, self, left, right) => byComparator(self)(left, right)),
  }),
  staticsOn('groovy.util.OrderBy', {
    new: [
      overload([], () => new OrderBy(new ArrayList(), false)),
      overload([Bool], (_run, _self, checksEquality) => new OrderBy(new ArrayList(), checksEquality)),
      overload([Closure], (_run, _self, keyOf) => new OrderBy(new ArrayList([keyOf]), false)),
      overload(
        [Closure, Bool],
        (_run, _self, keyOf, checksEquality) => new OrderBy(new ArrayList([keyOf]), checksEquality),
      ),
      overload([Keys], (_run, _self, keys) => new OrderBy(keys, false)),
      overload([Keys, Bool], (_run, _self, keys, checksEquality) => new OrderBy(keys, checksEquality)),
    ],
  }),
  methodsOn(instanceParam('groovy.util.OrderBy', OrderBy), {
    add: mutator([Closure], (_run, self, keyOf) => void self.keys.add(keyOf)),
    isEqualityCheck: overload([], (_run, self) => self.checksEquality),
  }),
  staticsOn('groovy.util.ClosureComparator', {
    new: overload([Closure], (run, _self, closure) => {
      const type = classNamed('groovy.util.ClosureComparator');
      return new NativeClosure(2, (pair) => toInt(run, closure.apply(pair)), [closure], type);
    }),
  }),
];
