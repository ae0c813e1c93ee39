/** The methods that run a stream. */
import { failComparison } from '../../values/class-cast';
import type { GClosure } from '../../values/closure';
import { GArray, outsideArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import { hashSet } from '../../values/collections/hash-map';
import { ConstantList } from '../../values/collections/lists/constant-list';
import { linkedHashSet } from '../../values/collections/map-set';
import { fail } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass, isInstance, OBJECT } from '../../values/types';
import { known } from '../../values/unknown';
import { Class, Comparator, Stored } from '../params';
import { methodsOn, mutator, type Table } from '../table';
import { AnyCollector } from './collectors';
import {
  asBoolean,
  BiConsumer,
  BiFunction,
  BinaryOperator,
  extremeOperator,
  functionParam,
  Supplier,
} from './functions';
import {
  consumerOf,
  DOUBLES,
  INTS,
  type Kind,
  KINDS,
  mapperOf,
  OBJECTS,
  operatorOf,
  predicateOf,
  PRIMITIVES,
} from './kinds';
import { optionalOf } from './optionals';
import { Statistics } from './statistics';
import { type Stream, streamParam } from './stream';

const IMMUTABLE_LIST = classNamed('java.util.ImmutableCollections$ListN');

function findFirst(source: Stream, test: (item: Value) => boolean): Value | undefined {
  let found: Value | undefined;
  source.forEach(
    (item) => {
      if (found === undefined && test(item)) found = item;
    },
    () => found !== undefined,
  );
  return found;
}

const someGives = (source: Stream, test: GClosure, outcome: boolean): boolean =>
  findFirst(source, (item) => asBoolean(test.call(item)) === outcome) !== undefined;

function reduce(source: Stream, initial: Value | undefined, combine: GClosure): Value | undefined {
  let result = initial;
  source.forEach((item) => (result = result === undefined ? item : source.kind.checked(combine.call2(result, item))));
  return result;
}

/** Where the size is known, no stage runs. */
function count(source: Stream): bigint {
  const { size } = source.traits;
  let total = 0;
  if (size) source.use();
  else source.forEach(() => total++);
  return BigInt(size ? size() : total);
}

function typedArray(component: GClass, items: Value[]): GArray {
  if (component.shape.boxed) failComparison(new GArray(component, []), OBJECT.arrayType());
  if (!items.every((item) => item === null || isInstance(item, component))) fail('java.lang.ArrayStoreException');
  return new GArray(component, items);
}

function toGeneratedArray(source: Stream, generator: GClosure): GArray {
  const items = source.toArray();
  const array = known(generator.call(items.length));
  if (!(array instanceof GArray) || array.size !== items.length) return unsupported('a generator of no fitting array');
  typedArray(array.component, items).items.forEach((item, index) => array.set(index, item));
  return array;
}

function asType(source: Stream, type: GClass): Value {
  if (isInstance(source, type)) return source;
  if (type.name === 'java.util.List') return new ArrayList(source.toArray());
  return type.name === 'java.util.Set'
    ? linkedHashSet(source.toArray())
    : unsupported(`a stream as a ${type.simpleName}`);
}

function terminalsOf(kind: Kind): Table {
  const [Test, Operator] = [predicateOf(kind), operatorOf(kind, 2)];
  const Accumulator = kind === OBJECTS ? BiConsumer : functionParam(`Obj${kind.name}Consumer`, 'accept', 2);
  const forEach = mutator([consumerOf(kind)], (_run, self: Stream, action) =>
    self.forEach((item) => action.call(item)),
  );
  const first = mutator([], (_run, self: Stream) =>
    optionalOf(
      kind,
      findFirst(self, () => true),
    ),
  );
  return methodsOn(streamParam(kind), {
    forEach,
    forEachOrdered: forEach,
    findFirst: first,
    findAny: first,
    anyMatch: mutator([Test], (_run, self, test) => someGives(self, test, true)),
    noneMatch: mutator([Test], (_run, self, test) => !someGives(self, test, true)),
    allMatch: mutator([Test], (_run, self, test) => !someGives(self, test, false)),
    count: mutator([], (_run, self) => count(self)),
    reduce: [
      mutator([Operator], (_run, self, combine) => optionalOf(kind, reduce(self, undefined, combine))),
      mutator([kind.item, Operator], (_run, self, initial, combine) => reduce(self, initial, combine)),
    ],
    collect: mutator([Supplier, Accumulator, BiConsumer], (_run, self, supplier, accumulator) => {
      const container = supplier.apply([]);
      self.forEach((item) => accumulator.call2(container, item));
      return container;
    }),
    toArray: mutator([], (_run, self) => {
      return new GArray(kind === OBJECTS ? OBJECT : classNamed(kind.name.toLowerCase()), self.toArray());
    }),
    toSet: mutator([], (_run, self) => hashSet(self.toArray())),
    asType: mutator([Class], (_run, self, type) => asType(self, type)),
  });
}

const summary = (source: Stream): Statistics => new Statistics(source.kind, source.toArray());

const extreme = (which: 'min' | 'max') =>
  mutator([], (_run, self: Stream) => {
    const all = summary(self);
    return optionalOf(self.kind, all.count > 0 ? all.extreme(which) : undefined);
  });

const extremeBy = (sign: number) =>
  mutator([Comparator], (_run, self: Stream, comparator) =>
    optionalOf(OBJECTS, reduce(self, undefined, extremeOperator(comparator, sign))),
  );

export const terminals = [
  ...KINDS.map(terminalsOf),
  methodsOn(streamParam(OBJECTS), {
    toList: mutator([], (_run, self) => new ConstantList(IMMUTABLE_LIST, self.toArray(), 'sealed', outsideArray)),
    toArray: [
      mutator([Class], (_run, self, component) => typedArray(component, self.toArray())),
      mutator([mapperOf(INTS, OBJECTS)], (_run, self, generator) => toGeneratedArray(self, generator)),
    ],
    collect: mutator([AnyCollector], (_run, self, collector) => {
      const gathering = collector.start();
      self.forEach(gathering.add);
      return gathering.finish();
    }),
    reduce: mutator([Stored, BiFunction, BinaryOperator], (_run, self, initial, combine) =>
      reduce(self, initial, combine),
    ),
    max: extremeBy(1),
    min: extremeBy(-1),
  }),
  methodsOn(PRIMITIVES.map(streamParam), {
    toList: mutator([], (_run, self) => new ArrayList(self.toArray())),
    sum: mutator([], (_run, self) => summary(self).narrowSum),
    average: mutator([], (_run, self) => {
      const all = summary(self);
      return optionalOf(DOUBLES, all.count > 0 ? all.average : undefined);
    }),
    max: extreme('max'),
    min: extreme('min'),
    summaryStatistics: mutator([], (_run, self) => summary(self)),
  }),
];
