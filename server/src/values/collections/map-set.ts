import { readOnly } from '../errors';
import type { Mutable, Value } from '../object';
import { classNamed, type GClass } from '../types';
import { GSet } from './collection';
import { type Cursor, mappedCursor } from './cursor';
import { LinkedHashMap } from './linked-hash-map';
import type { GMap } from './map';

const LINKED_HASH_SET = classNamed('java.util.LinkedHashSet');

/** A set that keeps its items as the keys of a map, as Java's sets do. */
export class MapSet<M extends GMap = GMap> extends GSet {
  constructor(
    readonly type: GClass,
    readonly map: M,
    /** True for a map's `keySet()`, to which nothing can be added. */
    readonly isKeyView = false,
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  override checkWritable(): void {
    this.map.checkWritable();
  }

  override contains(item: Value): boolean {
    return this.map.has(item);
  }

  override add(item: Value): boolean {
    if (this.isKeyView) readOnly();
    return this.map.put(item, true) === undefined;
  }

  override remove(item: Value): boolean {
    return this.map.remove(item) !== undefined;
  }

  override clear(): void {
    this.map.clear();
  }

  override clone(): GSet | undefined {
    return this.map.clone && new MapSet(this.type, this.map.clone());
  }

  cursor(): Cursor {
    return mappedCursor(this.map.cursor(), (entry) => entry.key);
  }

  override inAnyOrder(): Iterable<Value> {
    return Array.from(this.map.inAnyOrder(), (entry) => entry.key);
  }

  override storage(): Mutable | undefined {
    return this.map.storage();
  }

  parts(): Iterable<Value> {
    return [this.map];
  }
}

export function linkedHashSet(items: Iterable<Value> = []): MapSet {
  const set = new MapSet(LINKED_HASH_SET, new LinkedHashMap());
  for (const item of items) set.add(item);
  return set;
}
