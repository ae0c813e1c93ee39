import { equals, hash } from '../equality';
import { concurrentModification, fail, noSuchElement } from '../errors';
import { charge, chargeItems } from '../heap';
import type { GObject, Mutable, Value } from '../object';
import { classNamed, type GClass } from '../types';
import type { Cursor } from './cursor';
import { filled, GEntry, GMap, isObject } from './map';

const LINKED_HASH_MAP = classNamed('java.util.LinkedHashMap');
const ENTRY = classNamed('java.util.LinkedHashMap$Entry');
/** Up to this many keys, a scan beats an index. */
const SCANNED = 8;

/**
 * Keys and values sit in two arrays in insertion order, where a removed key leaves `undefined`. Maps from one literal
 * share their array of keys until one of them changes it.
 */
export class LinkedHashMap extends GMap {
  private count: number;
  private ownsKeys: boolean;
  /** Slots of the keys that JavaScript compares as Java does. */
  private index: Map<Value, number> | undefined = undefined;
  /** Slots of the other keys, by the hash that each had when it was put. */
  private buckets: Map<number, number[]> | undefined = undefined;

  /** The keys, if given, are distinct and none is an object. */
  constructor(
    private keys: (Value | undefined)[] = [],
    private values: Value[] = [],
  ) {
    super();
    this.count = keys.length;
    this.ownsKeys = keys.length === 0;
  }

  get type(): GClass {
    return LINKED_HASH_MAP;
  }

  get size(): number {
    this.reading();
    return this.count;
  }

  get(key: Value): Value | undefined {
    const slot = this.slotOf(key);
    return slot < 0 ? undefined : this.values[slot];
  }

  override put(key: Value, value: Value): Value | undefined {
    this.reading();
    const code = isObject(key) ? hash(key) : undefined;
    const slot = code === undefined ? this.slotOfPrimitive(key) : this.slotOfObject(key, code);
    if (slot >= 0) return this.setValueAt(slot, value);
    this.changing();
    if (this.keys.length > 2 * this.count + SCANNED) this.compact();
    const added = this.keys.push(key) - 1;
    this.values.push(value);
    this.count++;
    if (code === undefined) this.index?.set(key, added);
    else if (!(this.buckets ??= new Map<number, number[]>()).get(code)?.push(added)) this.buckets.set(code, [added]);
    return undefined;
  }

  override remove(key: Value): Value | undefined {
    const slot = this.slotOf(key);
    return slot < 0 ? undefined : this.removeAt(slot);
  }

  override clear(): void {
    this.changing();
    [this.keys, this.values, this.count, this.index, this.buckets] = [[], [], 0, undefined, undefined];
  }

  override clone(): GMap {
    const { size, keys, values } = this;
    if (this.buckets || size < keys.length) return filled(new LinkedHashMap(), this);
    chargeItems(size * 2);
    return new LinkedHashMap(keys.slice(), values.slice());
  }

  cursor(): Cursor<GEntry> {
    return new EntryCursor(this);
  }

  *parts(): Iterable<Value> {
    for (const key of this.keys) if (key !== undefined) yield key;
    yield* this.values;
  }

  override save(): () => void {
    chargeItems(this.keys.length * 2);
    const { count, modCount } = this;
    const [keys, values] = [this.keys.slice(), this.values.slice()];
    const buckets = this.buckets && new Map([...this.buckets].map(([code, slots]) => [code, slots.slice()]));
    return () => void Object.assign(this, { keys, values, count, modCount, buckets, index: undefined });
  }

  /** The first slot in use from this one on, or -1. */
  nextSlot(from: number): number {
    this.reading();
    const { keys } = this;
    let slot = from;
    while (slot < keys.length && keys[slot] === undefined) slot++;
    if (slot > from) charge((slot - from) >> 4);
    return slot < keys.length ? slot : -1;
  }

  keyAt(slot: number): Value | undefined {
    this.reading();
    return this.keys[slot];
  }

  valueAt(slot: number): Value {
    return this.values[slot]!;
  }

  setValueAt(slot: number, value: Value): Value {
    const old = this.values[slot]!;
    this.writing();
    this.values[slot] = value;
    return old;
  }

  removeAt(slot: number): Value {
    const old = this.values[slot]!;
    this.changing();
    this.index?.delete(this.keys[slot]!);
    this.keys[slot] = undefined;
    this.values[slot] = null;
    this.count--;
    return old;
  }

  slotOf(key: Value): number {
    this.reading();
    return isObject(key) ? this.slotOfObject(key, hash(key)) : this.slotOfPrimitive(key);
  }

  private slotOfPrimitive(key: Value): number {
    const { keys } = this;
    if (keys.length > SCANNED) return (this.index ?? this.buildIndex()).get(key) ?? -1;
    for (let slot = 0; slot < keys.length; slot++) if (keys[slot] === key) return slot;
    return -1;
  }

  private slotOfObject(key: Value, code: number): number {
    for (const slot of this.buckets?.get(code) ?? []) {
      const candidate = this.keys[slot];
      charge(1);
      if (candidate !== undefined && equals(key, candidate)) return slot;
    }
    const text = (key as GObject).equalString;
    return text === undefined ? -1 : this.slotOfPrimitive(text);
  }

  private buildIndex(): Map<Value, number> {
    const index = new Map<Value, number>();
    this.keys.forEach((key, slot) => key !== undefined && !isObject(key) && index.set(key, slot));
    return (this.index = index);
  }

  private changing(): void {
    this.writing();
    this.modCount++;
    if (this.ownsKeys) return;
    this.keys = this.keys.slice();
    this.ownsKeys = true;
  }

  private compact(): void {
    const { keys } = this;
    let used = 0;
    const moved = keys.map((key) => (key === undefined ? -1 : used++));
    this.values = this.values.filter((_, slot) => keys[slot] !== undefined);
    this.keys = keys.filter((key) => key !== undefined);
    this.index = undefined;
    this.buckets?.forEach((slots, code, buckets) => {
      const kept = slots.map((slot) => moved[slot]!).filter((slot) => slot >= 0);
      if (kept.length > 0) buckets.set(code, kept);
      else buckets.delete(code);
    });
  }
}

/** It reads and writes through to its map for as long as its key is there. */
class LiveEntry extends GEntry {
  readonly key: Value;
  private seen: Value;

  constructor(
    private readonly map: LinkedHashMap,
    private slot: number,
  ) {
    super();
    this.key = map.keyAt(slot)!;
    this.seen = map.valueAt(slot);
  }

  get type(): GClass {
    return ENTRY;
  }

  get value(): Value {
    return this.isAttached() ? (this.seen = this.map.valueAt(this.slot)) : this.seen;
  }

  override setValue(value: Value): Value {
    const old = this.value;
    if (this.isAttached()) this.map.setValueAt(this.slot, value);
    this.seen = value;
    return old;
  }

  override storage(): Mutable {
    return this.map;
  }

  override parts(): Iterable<Value> {
    return [this.map, this.key, this.seen];
  }

  private isAttached(): boolean {
    const key = this.map.keyAt(this.slot);
    // A slot that is merely empty was removed; one that holds another key was moved by compaction.
    if (key !== this.key && key !== undefined) this.slot = this.map.slotOf(this.key);
    return this.map.keyAt(this.slot) === this.key;
  }
}

/** Like Java's, it looks one entry ahead, so a change during the last entry goes unnoticed. */
class EntryCursor implements Cursor<GEntry> {
  private upcoming: number;
  private last = -1;
  private expected: number;

  constructor(private readonly map: LinkedHashMap) {
    this.upcoming = map.nextSlot(0);
    this.expected = map.modCount;
  }

  hasNext(): boolean {
    return this.upcoming >= 0;
  }

  next(): GEntry {
    const { map } = this;
    map.reading();
    if (map.modCount !== this.expected) concurrentModification();
    if (this.upcoming < 0) noSuchElement(null);
    this.last = this.upcoming;
    this.upcoming = map.nextSlot(this.last + 1);
    return new LiveEntry(map, this.last);
  }

  remove(): void {
    if (this.last < 0) fail('java.lang.IllegalStateException', null);
    if (this.map.modCount !== this.expected) concurrentModification();
    this.map.removeAt(this.last);
    [this.last, this.expected] = [-1, this.map.modCount];
  }
}
