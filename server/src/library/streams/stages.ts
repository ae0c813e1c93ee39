/** The methods that give a stream of a stream, and run nothing yet. */
import { failCast } from '../../values/class-cast';
import type { GClosure } from '../../values/closure';
import { linkedHashSet } from '../../values/collections/map-set';
import { sortItems } from '../../values/collections/sort';
import { illegalArgument } from '../../values/errors';
import { doubleValue, longValue } from '../../values/numbers/convert';
import { GDouble } from '../../values/numbers/floating';
import type { Numeric } from '../../values/numbers/number';
import type { Value } from '../../values/object';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import { byComparator } from '../iterables/orders';
import { Comparator, Long } from '../params';
import { methodsOn, mutator, overload, type Table } from '../table';
import { naturalOrder } from './comparators';
import { asBoolean } from './functions';
import {
  consumerOf,
  DOUBLES,
  INTS,
  type Kind,
  KINDS,
  LONGS,
  mapperOf,
  OBJECTS,
  predicateOf,
  PRIMITIVES,
} from './kinds';
import { type Sink, Stream, streamParam } from './stream';

function feeding(downstream: Sink, accept: Sink['accept'], isDone = (): boolean => false): Sink {
  return { accept, isDone: () => isDone() || downstream.isDone(), end: () => downstream.end() };
}

function map(source: Stream, kind: Kind, closure: Value, transform: (item: Value) => Value): Stream {
  const traits = closure === null ? source.traits : { size: source.traits.size };
  return source.followedBy(kind, traits, closure, (down) => feeding(down, (item) => down.accept(transform(item))));
}

function filter(source: Stream, closure: Value, keeps: (item: Value) => boolean, isDone?: () => boolean): Stream {
  return source.followedBy(source.kind, { isSorted: source.traits.isSorted }, closure, (down) =>
    feeding(down, (item) => keeps(item) && down.accept(item), isDone),
  );
}

function flatMap(source: Stream, kind: Kind, mapper: GClosure): Stream {
  return source.followedBy(kind, { hasBursts: true }, mapper, (down) =>
    feeding(down, (item) => {
      const inner = known(mapper.call(item));
      if (inner instanceof Stream && inner.kind === kind) inner.forEach(down.accept, down.isDone);
      else if (inner !== null) failCast(inner, classNamed(streamParam(kind).className));
    }),
  );
}

function sorted(source: Stream, comparator: GClosure | null): Stream {
  const { size, isSorted } = source.traits;
  return source.followedBy(source.kind, { size, isSorted: !comparator, hasBursts: true }, comparator, (down) => {
    if (isSorted && !comparator) return down;
    const items: Value[] = [];
    const end = (): void => {
      for (const item of sortItems(items, comparator ? byComparator(comparator) : naturalOrder)) {
        if (down.isDone()) break;
        down.accept(item);
      }
      down.end();
    };
    return { accept: (item) => void items.push(item), isDone: () => false, end };
  });
}

function slice(source: Stream, skipped: number, limit: number): Stream {
  const { size, isSorted } = source.traits;
  const traits = { isSorted, size: size && (() => Math.min(Math.max(size() - skipped, 0), limit)) };
  let seen = 0;
  const isDone = (): boolean => seen >= skipped + limit;
  return source.followedBy(source.kind, traits, null, (down) =>
    feeding(down, (item) => !isDone() && seen++ >= skipped && down.accept(item), isDone),
  );
}

const amount = (count: bigint): number => (count < 0n ? illegalArgument(`${count}`) : Number(count));

const mapTo = (from: Kind, to: Kind) =>
  mutator([mapperOf(from, to)], (_run, self: Stream, mapper) =>
    map(self, to, mapper, (item) => to.checked(mapper.call(item))),
  );

const flatMapTo = (from: Kind, to: Kind) =>
  mutator([mapperOf(from, OBJECTS)], (_run, self: Stream, mapper) => flatMap(self, to, mapper));

const itself = overload([], (_run, self: Stream) => self);

function stagesOf(kind: Kind): Table {
  const Test = predicateOf(kind);
  const others = KINDS.filter((other) => other !== kind);
  return methodsOn(streamParam(kind), {
    map: mapTo(kind, kind),
    ...Object.fromEntries(others.map((other) => [`mapTo${other.name || 'Obj'}`, mapTo(kind, other)])),
    flatMap: flatMapTo(kind, kind),
    filter: mutator([Test], (_run, self, test) => filter(self, test, (item) => asBoolean(test.call(item)))),
    takeWhile: mutator([Test], (_run, self, test) => {
      let takes = true;
      return filter(
        self,
        test,
        (item) => (takes &&= asBoolean(test.call(item))),
        () => !takes,
      );
    }),
    dropWhile: mutator([Test], (_run, self, test) => {
      let drops = true;
      const rest = filter(self, test, (item) => !(drops &&= asBoolean(test.call(item))));
      rest.className = `WhileOps$${KINDS.indexOf(kind) + 1}Op`;
      return rest;
    }),
    distinct: mutator([], (_run, self) => {
      const seen = linkedHashSet();
      return filter(self, seen, (item) => seen.add(item));
    }),
    peek: mutator([consumerOf(kind)], (_run, self, action) =>
      self.followedBy(kind, self.traits, action, (down) =>
        feeding(down, (item) => {
          action.call(item);
          down.accept(item);
        }),
      ),
    ),
    sorted: mutator([], (_run, self) => sorted(self, null)),
    limit: mutator([Long], (_run, self, count) => slice(self, 0, amount(count))),
    skip: mutator([Long], (_run, self, count) => (count === 0n ? self : slice(self, amount(count), Infinity))),
    sequential: itself,
    isParallel: overload([], () => false),
    close: mutator([], (_run, self) => self.close()),
  });
}

export const stages = [
  ...KINDS.map(stagesOf),
  methodsOn(streamParam(OBJECTS), {
    sorted: mutator([Comparator], (_run, self, comparator) => sorted(self, comparator)),
    ...Object.fromEntries(PRIMITIVES.map((kind) => [`flatMapTo${kind.name}`, flatMapTo(OBJECTS, kind)])),
  }),
  methodsOn(PRIMITIVES.map(streamParam), {
    boxed: mutator([], (_run, self) => map(self, OBJECTS, null, (item) => item)),
  }),
  methodsOn(streamParam(INTS), {
    asLongStream: mutator([], (_run, self) => map(self, LONGS, null, (item) => longValue(item as Numeric))),
  }),
  methodsOn([INTS, LONGS].map(streamParam), {
    asDoubleStream: mutator([], (_run, self) =>
      map(self, DOUBLES, null, (item) => new GDouble(doubleValue(item as Numeric))),
    ),
  }),
];
