/** Maps whose order differs from one start of the JVM to the next. */
import { illegalArgument, nullPointer } from '../../errors';
import { GObject, type Value } from '../../object';
import { byChance, unsupported } from '../../signal';
import { javaText } from '../../text';
import { classNamed, declareClass, type GClass, isInstance } from '../../types';
import { known } from '../../unknown';
import type { GSet } from '../collection';
import { type Cursor, cursorOver, Walk } from '../cursor';
import { LinkedHashMap } from '../linked-hash-map';
import type { GEntry, GMap, ViewKind } from '../map';
import { MapSet } from '../map-set';
import { plainView } from '../views/map-views';
import { WrappedSet } from '../views/wrapped-collections';
import { WrappedMap } from '../views/wrapped-maps';

class SaltedMap extends LinkedHashMap {
  override cursor(): Cursor<GEntry> {
    return this.size > 1 ? byChance('the order of Set.of and Map.of') : super.cursor();
  }

  override inAnyOrder(): Iterable<GEntry> {
    return new Walk(super.cursor());
  }
}

function distinct(pairs: readonly (readonly [Value, Value])[], noun: string): SaltedMap {
  const map = new SaltedMap();
  for (const [key, value] of pairs) {
    if (known(key) === null || value === null) nullPointer();
    if (map.put(key, value) === undefined) continue;
    // An unknown value may be a null, which is refused first.
    for (const [, other] of pairs) known(other);
    illegalArgument(`duplicate ${noun}: ${javaText(key)}`);
  }
  return map;
}

export const keyValueHolder = (): GClass => declareClass('java.util.KeyValueHolder', 'java.util.Map$Entry');

export function mapOf(pairs: readonly (readonly [Value, Value])[]): GMap {
  const type = classNamed(`java.util.ImmutableCollections$Map${pairs.length === 1 ? '1' : 'N'}`);
  const map = new WrappedMap(type, distinct(pairs, 'key'), 'strict', keyValueHolder());
  return Object.assign(map, {
    view(kind: ViewKind) {
      const view = plainView(map, kind);
      const isSealed = kind === 'entries' && pairs.length === 1;
      return kind === 'values' ? view : new WrappedSet(view.type, view as GSet, isSealed ? 'sealed' : 'fixed');
    },
  });
}

export function setOf(items: readonly Value[]): GSet {
  const type = classNamed(`java.util.ImmutableCollections$Set${items.length === 1 || items.length === 2 ? '12' : 'N'}`);
  const pairs = items.map((item) => [item, true] as const);
  return new WrappedSet(type, new MapSet(type, distinct(pairs, 'element')), 'strict');
}

/** Stands for an object as a key that equals nothing else. */
class Identity extends GObject {
  constructor(readonly object: Value) {
    super();
  }

  get type(): GClass {
    return classNamed('java.lang.Object');
  }

  override parts(): Iterable<Value> {
    return [this.object];
  }
}

const identities = new WeakMap<GObject, Identity>();
const VALUE_CLASSES = ['java.lang.Number', 'java.lang.Character'];

/** Whether two equal strings or large numbers are one object depends on how each was made, which we don't track. */
function identityOf(key: Value): Value {
  if (key === null || typeof key === 'boolean' || (typeof key === 'number' && key >= -128 && key < 128)) return key;
  if (typeof key !== 'object' || VALUE_CLASSES.some((name) => isInstance(key, classNamed(name)))) {
    return unsupported('the identity of a string or a number');
  }
  if (!identities.has(key)) identities.set(key, new Identity(key));
  return identities.get(key)!;
}

export class IdentityHashMap extends WrappedMap {
  constructor() {
    super(classNamed('java.util.IdentityHashMap'), new LinkedHashMap());
  }

  override get(key: Value): Value | undefined {
    return super.get(identityOf(key));
  }

  override has(key: Value): boolean {
    return super.has(identityOf(key));
  }

  override put(key: Value, value: Value): Value | undefined {
    return super.put(identityOf(key), value);
  }

  override remove(key: Value): Value | undefined {
    return super.remove(identityOf(key));
  }

  override cursor(): Cursor<GEntry> {
    return this.size > 0 ? byChance('the order of identity hashes') : cursorOver([]);
  }

  /** Its `equals`, `hashCode` and `containsValue` go by the identity of its values too. */
  override inAnyOrder(): Iterable<GEntry> {
    return this;
  }

  override similar(): GMap {
    return new IdentityHashMap();
  }

  override clone(): GMap {
    const copy = new IdentityHashMap();
    copy.inner.putAll(this.inner);
    return copy;
  }
}
