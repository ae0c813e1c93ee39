/** The collectors that make a map. They call the map's own methods, which decide the order of a HashMap. */
import { type GClosure, NativeClosure } from '../../values/closure';
import { type Cursor, cursorOver } from '../../values/collections/cursor';
import { HashMap } from '../../values/collections/hash-map';
import { type GEntry, GMap } from '../../values/collections/map';
import { ImmutableEntry } from '../../values/collections/map-entry';
import { fail, nullPointer } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { classNamed, declareClass, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import type { Run } from '../run';
import { overload, staticsOn } from '../table';
import { after, AnyCollector, Collector, COLLECTORS, type Gathering, toList } from './collectors';
import { asBoolean, BinaryOperator, Func, Predicate, Supplier } from './functions';

function emptyMap(supplier: GClosure | null): GMap {
  const map = supplier ? known(supplier.apply([])) : new HashMap();
  return map instanceof GMap && map.size === 0 ? map : unsupported('collecting into anything but an empty map');
}

function groupingBy(run: Run, keyOf: GClosure, supplier: GClosure | null, inner: Collector): Collector {
  return new Collector([keyOf, supplier, inner], () => {
    // Until the end, the map holds each group's place in this array.
    const groups: Gathering[] = [];
    const map = emptyMap(supplier);
    const startGroup = new NativeClosure(1, () => groups.push(inner.start()) - 1, [inner]);
    return {
      add(item) {
        const key = known(keyOf.call(item)) ?? nullPointer('element cannot be mapped to a null key');
        groups[known(run.invoke(map, 'computeIfAbsent', key, startGroup)) as number]!.add(item);
      },
      finish() {
        for (const entry of map.inAnyOrder()) entry.setValue(groups[entry.value as number]!.finish());
        return map;
      },
    };
  });
}

function putOnce(map: GMap, key: Value, value: Value): void {
  const old = map.put(key, known(value) ?? nullPointer(null));
  if (old === undefined) return;
  const values = `${javaText(old)} and ${javaText(value)}`;
  fail('java.lang.IllegalStateException', `Duplicate key ${javaText(key)} (attempted merging values ${values})`);
}

function toMap(
  run: Run,
  _self: null,
  keyOf: GClosure,
  valueOf: GClosure,
  merge?: GClosure,
  supplier?: GClosure,
): Collector {
  return new Collector([keyOf, valueOf, merge ?? null, supplier ?? null], () => {
    const map = emptyMap(supplier ?? null);
    return {
      add(item) {
        const [key, value] = [keyOf.call(item), valueOf.call(item)];
        if (merge) known(run.invoke(map, 'merge', key, value, merge));
        else putOnce(map, key, value);
      },
      finish: () => map,
    };
  });
}

function toUnmodifiableMap(run: Run, self: null, keyOf: GClosure, valueOf: GClosure, merge?: GClosure): Collector {
  const freeze = (map: Value): Value => run.invoke(classNamed('java.util.Map'), 'copyOf', map);
  return after(toMap(run, self, keyOf, valueOf, merge), null, freeze);
}

class Partition extends GMap {
  readonly size = 2;

  constructor(private readonly sides: [rejected: Value, accepted: Value]) {
    super();
  }

  get type(): GClass {
    return declareClass(`${COLLECTORS}$Partition`, 'java.util.AbstractMap');
  }

  get(key: Value): Value | undefined {
    return typeof known(key) === 'boolean' ? this.sides[Number(key)] : undefined;
  }

  override remove(key: Value): Value | undefined {
    return this.get(key) === undefined ? undefined : super.remove(key);
  }

  cursor(): Cursor<GEntry> {
    return cursorOver(this.sides.map((side, index) => new ImmutableEntry(index === 1, side)));
  }

  parts(): Iterable<Value> {
    return this.sides;
  }
}

function partitioningBy(test: GClosure, inner: Collector): Collector {
  return new Collector([test, inner], () => {
    const [accepted, rejected] = [inner.start(), inner.start()];
    return {
      add: (item) => (asBoolean(test.call(item)) ? accepted : rejected).add(item),
      finish() {
        const result = accepted.finish();
        return new Partition([rejected.finish(), result]);
      },
    };
  });
}

export const mapCollectors = staticsOn(COLLECTORS, {
  groupingBy: [
    overload([Func], (run, _self, keyOf) => groupingBy(run, keyOf, null, toList())),
    overload([Func, AnyCollector], (run, _self, keyOf, inner) => groupingBy(run, keyOf, null, inner)),
    overload([Func, Supplier, AnyCollector], (run, _self, keyOf, supplier, inner) =>
      groupingBy(run, keyOf, supplier, inner),
    ),
  ],
  partitioningBy: [
    overload([Predicate], (_run, _self, test) => partitioningBy(test, toList())),
    overload([Predicate, AnyCollector], (_run, _self, test, inner) => partitioningBy(test, inner)),
  ],
  toMap: [
    overload([Func, Func], toMap),
    overload([Func, Func, BinaryOperator], toMap),
    overload([Func, Func, BinaryOperator, Supplier], toMap),
  ],
  toUnmodifiableMap: [
    overload([Func, Func], toUnmodifiableMap),
    overload([Func, Func, BinaryOperator], toUnmodifiableMap),
  ],
});
