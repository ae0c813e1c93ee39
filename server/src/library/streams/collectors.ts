/** The collectors of java.util.stream.Collectors that make no map. */
import { failCast } from '../../values/class-cast';
import type { GClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import { hashSet } from '../../values/collections/hash-map';
import { isCharSequence } from '../../values/gstring';
import { chargeText } from '../../values/heap';
import { GObject, type Value } from '../../values/object';
import { javaText } from '../../values/text';
import { classNamed, declareClass, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { Comparator, instanceParam, Stored, Text } from '../params';
import type { Run } from '../run';
import { overload, staticsOn } from '../table';
import { asBoolean, BiFunction, BinaryOperator, extremeOperator, Func, Predicate, Supplier } from './functions';
import { type Kind, mapperOf, OBJECTS, PRIMITIVES } from './kinds';
import { Optional } from './optionals';
import { Statistics } from './statistics';
import { Stream } from './stream';

export const COLLECTORS = 'java.util.stream.Collectors';

/** One use of a collector. */
export interface Gathering {
  add(item: Value): void;
  finish(): Value;
}

export class Collector extends GObject {
  constructor(
    private readonly holds: Value[],
    readonly start: () => Gathering,
  ) {
    super();
  }

  get type(): GClass {
    return declareClass(`${COLLECTORS}$CollectorImpl`, 'java.util.stream.Collector');
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return this.holds;
  }
}

export const AnyCollector = instanceParam('java.util.stream.Collector', Collector);

/** Keeps all items, and makes its result of them at the end. */
function ofAll(finish: (items: Value[]) => Value): Collector {
  return new Collector([], () => {
    const items: Value[] = [];
    return { add: (item) => void items.push(item), finish: () => finish(items) };
  });
}

export const toList = (): Collector => ofAll((items) => new ArrayList(items));

function before(inner: Collector, closure: Value, feed: (item: Value, add: Gathering['add']) => void): Collector {
  return new Collector([inner, closure], () => {
    const { add, finish } = inner.start();
    return { add: (item) => feed(item, add), finish };
  });
}

export function after(inner: Collector, closure: Value, transform: (result: Value) => Value): Collector {
  return new Collector([inner, closure], () => {
    const { add, finish } = inner.start();
    return { add, finish: () => transform(finish()) };
  });
}

const mapping = (mapper: GClosure, inner: Collector, kind = OBJECTS): Collector =>
  before(inner, mapper, (item, add) => add(kind.checked(mapper.call(item))));

function flatMapping(mapper: GClosure, inner: Collector): Collector {
  return before(inner, mapper, (item, add) => {
    const part = known(mapper.call(item));
    if (part instanceof Stream && part.kind === OBJECTS) part.forEach(add);
    else if (part !== null) failCast(part, classNamed('java.util.stream.Stream'));
  });
}

/** Without an initial value, it gives an Optional. */
function reducing(initial: Value | undefined, combine: GClosure): Collector {
  return new Collector([initial ?? null, combine], () => {
    let result = initial;
    return {
      add: (item) => void (result = result === undefined ? item : combine.call2(result, item)),
      finish: () => (initial === undefined ? new Optional(OBJECTS, result ?? null) : (result ?? null)),
    };
  });
}

function joining(separator: string, prefix: string, suffix: string): Collector {
  const joined = ofAll((items) => {
    const texts = items as string[];
    chargeText(texts.reduce((length, text) => length + text.length + separator.length, 0));
    return prefix + texts.join(separator) + suffix;
  });
  return before(joined, null, (item, add) =>
    add(item === null || isCharSequence(item) ? javaText(item) : failCast(item, classNamed(Text.className))),
  );
}

function toCollection(run: Run, supplier: GClosure): Collector {
  return new Collector([supplier], () => {
    const collection = known(supplier.apply([]));
    return { add: (item) => void known(run.invoke(collection, 'add', item)), finish: () => collection };
  });
}

function teeing(first: Collector, second: Collector, merge: GClosure): Collector {
  return new Collector([first, second, merge], () => {
    const both = [first.start(), second.start()];
    return {
      add: (item) => both.forEach((gathering) => gathering.add(item)),
      finish: () => merge.apply(both.map((gathering) => gathering.finish())),
    };
  });
}

const summarizing = (kind: Kind, result: (statistics: Statistics) => Value) =>
  overload([mapperOf(OBJECTS, kind)], (_run, _self, mapper) =>
    mapping(
      mapper,
      ofAll((items) => result(new Statistics(kind, items))),
      kind,
    ),
  );

const copiedBy = (run: Run, type: string, collection: Value): Value =>
  run.invoke(classNamed(type), 'copyOf', collection);

export const collectors = [
  staticsOn(COLLECTORS, {
    toList: overload([], toList),
    toSet: overload([], () => ofAll((items) => hashSet(items))),
    toUnmodifiableList: overload([], (run) => ofAll((items) => copiedBy(run, 'java.util.List', new ArrayList(items)))),
    toUnmodifiableSet: overload([], (run) => ofAll((items) => copiedBy(run, 'java.util.Set', new ArrayList(items)))),
    toCollection: overload([Supplier], (run, _self, supplier) => toCollection(run, supplier)),
    counting: overload([], () => ofAll((items) => BigInt(items.length))),
    joining: [
      overload([], () => joining('', '', '')),
      overload([Text], (_run, _self, separator) => joining(separator, '', '')),
      overload([Text, Text, Text], (_run, _self, separator, prefix, suffix) => joining(separator, prefix, suffix)),
    ],
    mapping: overload([Func, AnyCollector], (_run, _self, mapper, inner) => mapping(mapper, inner)),
    flatMapping: overload([Func, AnyCollector], (_run, _self, mapper, inner) => flatMapping(mapper, inner)),
    filtering: overload([Predicate, AnyCollector], (_run, _self, test, inner) =>
      before(inner, test, (item, add) => asBoolean(test.call(item)) && add(item)),
    ),
    collectingAndThen: overload([AnyCollector, Func], (_run, _self, inner, finisher) =>
      after(inner, finisher, (result) => finisher.call(result)),
    ),
    reducing: [
      overload([BinaryOperator], (_run, _self, combine) => reducing(undefined, combine)),
      overload([Stored, BinaryOperator], (_run, _self, initial, combine) => reducing(initial, combine)),
      overload([Stored, Func, BinaryOperator], (_run, _self, initial, mapper, combine) =>
        mapping(mapper, reducing(initial, combine)),
      ),
    ],
    maxBy: overload([Comparator], (_run, _self, comparator) => reducing(undefined, extremeOperator(comparator, 1))),
    minBy: overload([Comparator], (_run, _self, comparator) => reducing(undefined, extremeOperator(comparator, -1))),
    teeing: overload([AnyCollector, AnyCollector, BiFunction], (_run, _self, first, second, merge) =>
      teeing(first, second, merge),
    ),
  }),
  ...PRIMITIVES.map((kind) =>
    staticsOn(COLLECTORS, {
      [`summing${kind.name}`]: summarizing(kind, (statistics) => statistics.narrowSum),
      [`averaging${kind.name}`]: summarizing(kind, (statistics) => statistics.average),
      [`summarizing${kind.name}`]: summarizing(kind, (statistics) => statistics),
    }),
  ),
];
