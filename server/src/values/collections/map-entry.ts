import { hash } from '../equality';
import { looselyEquals } from '../loose-equality';
import type { Mutable, Value } from '../object';
import { javaText } from '../text';
import { classNamed, type GClass } from '../types';
import { ArrayList } from './array-list';
import { GEntry } from './map';

const MAP_ENTRY = classNamed('groovy.util.MapEntry');
const SIMPLE_ENTRY = classNamed('java.util.AbstractMap$SimpleEntry');
const IMMUTABLE_ENTRY = classNamed('java.util.AbstractMap$SimpleImmutableEntry');
const HASH_OF_NULL = 0xbabe;

/** An entry that belongs to no map. */
export class SimpleEntry extends GEntry {
  protected readonly pair: ArrayList;

  constructor(key: Value, value: Value) {
    super();
    this.pair = new ArrayList([key, value]);
  }

  get type(): GClass {
    return SIMPLE_ENTRY;
  }

  get key(): Value {
    return this.pair.get(0);
  }

  get value(): Value {
    return this.pair.get(1);
  }

  override setValue(value: Value): Value {
    return this.pair.set(1, value);
  }

  override storage(): Mutable {
    return this.pair;
  }

  override parts(): Iterable<Value> {
    return [this.pair];
  }
}

/** A groovy.util.MapEntry, which prints as `key:value`. */
export class MapEntry extends SimpleEntry {
  override get type(): GClass {
    return MAP_ENTRY;
  }

  setKey(key: Value): void {
    this.pair.set(0, key);
  }

  override equals(other: Value): boolean {
    return other instanceof MapEntry && looselyEquals(this.key, other.key) && looselyEquals(this.value, other.value);
  }

  override hashCode(): number {
    const codeOf = (part: Value): number => (part === null ? HASH_OF_NULL : hash(part));
    return codeOf(this.key) ^ codeOf(this.value);
  }

  override javaText(): string {
    return `${javaText(this.key)}:${javaText(this.value)}`;
  }
}

export class ImmutableEntry extends GEntry {
  constructor(
    readonly key: Value,
    private readonly stored: Value,
    readonly type: GClass = IMMUTABLE_ENTRY,
  ) {
    super();
  }

  get value(): Value {
    return this.stored;
  }

  override parts(): Iterable<Value> {
    return [this.key, this.stored];
  }
}
