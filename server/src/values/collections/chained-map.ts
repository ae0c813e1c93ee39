import { equals, hash } from '../equality';
import { concurrentModification, fail, noSuchElement } from '../errors';
import { charge, chargeItems, heap } from '../heap';
import type { Mutable, Value } from '../object';
import { byChance, unsupported } from '../signal';
import type { GClass } from '../types';
import type { Cursor } from './cursor';
import { GEntry, GMap, isObject } from './map';

export class ChainNode extends GEntry {
  next: ChainNode | undefined = undefined;

  constructor(
    private readonly map: ChainedMap,
    /** The key's hash code when it was put. */
    readonly code: number,
    readonly key: Value,
    public stored: Value,
  ) {
    super();
  }

  get type(): GClass {
    return this.map.entryType;
  }

  get value(): Value {
    this.map.reading();
    return this.stored;
  }

  override setValue(value: Value): Value {
    const old = this.value;
    this.map.checkValue(value);
    this.map.writing();
    this.stored = value;
    return old;
  }

  override storage(): Mutable {
    return this.map;
  }

  override parts(): Iterable<Value> {
    return [this.map, this.key, this.stored];
  }
}

/** Java makes a tree of a longer chain, or grows a table that is smaller than `SMALLEST_WITH_TREES`. */
export const LONGEST_CHAIN = 8;
export const SMALLEST_WITH_TREES = 64;

type Bins = (ChainNode | undefined)[];

/** A table of chains, laid out as Java lays it out, since that decides the order of iteration. */
export abstract class ChainedMap extends GMap {
  protected bins: Bins = [];
  protected count = 0;
  protected threshold = 0;
  /** Why the order is not known. Size and look-up stay known. */
  protected disorder: 'identity' | 'tree' | undefined = undefined;
  /** Spares hashing the keys that JavaScript compares as Java does. */
  private index = new Map<Value, ChainNode>();

  abstract get entryType(): GClass;

  protected abstract binOf(code: number): number;

  /** Links a new node in, and grows the table when Java would. `count` does not include the node yet. */
  protected abstract link(node: ChainNode): void;

  get size(): number {
    this.reading();
    return this.count;
  }

  get(key: Value): Value | undefined {
    return this.nodeOf(key)?.stored;
  }

  override put(key: Value, value: Value): Value | undefined {
    const found = this.nodeOf(key);
    if (found) return found.setValue(value);
    this.link(this.newNode(key, value));
    this.count++;
    return undefined;
  }

  override remove(key: Value): Value | undefined {
    const node = this.nodeOf(key);
    if (node) this.unlink(node);
    return node?.stored;
  }

  override clear(): void {
    this.writing();
    charge(this.bins.length >> 4);
    this.modCount++;
    this.bins.fill(undefined);
    this.index.clear();
    this.count = 0;
    if (this.disorder === 'tree') this.disorder = undefined;
  }

  cursor(): Cursor<GEntry> {
    this.requireOrder();
    return new ChainCursor(this);
  }

  override inAnyOrder(): Iterable<GEntry> {
    chargeItems(this.size);
    charge(this.bins.length >> 4);
    return this.nodes();
  }

  parts(): Iterable<Value> {
    return this.nodes().flatMap((node) => [node.key, node.stored]);
  }

  override save(): () => void {
    chargeItems(this.bins.length + this.count * 3);
    const { count, modCount, threshold, disorder } = this;
    const bins = this.bins.slice();
    const links = this.nodes().map((node) => ({ node, next: node.next, stored: node.stored }));
    return () => {
      const index = new Map<Value, ChainNode>();
      for (const { node, next, stored } of links) {
        Object.assign(node, { next, stored });
        if (!isObject(node.key)) index.set(node.key, node);
      }
      Object.assign(this, { bins, count, modCount, threshold, disorder, index });
    };
  }

  /** The node that iteration reaches after this one, or the first. */
  after(node: ChainNode | undefined): ChainNode | undefined {
    if (node?.next) return node.next;
    const { bins } = this;
    const start = node ? this.binOf(node.code) + 1 : 0;
    let bin = start;
    while (bin < bins.length && bins[bin] === undefined) bin++;
    charge((bin - start) >> 4);
    return bins[bin];
  }

  /** Differs after each change that an iterator does not survive. */
  get version(): number {
    return this.modCount;
  }

  /** Called by an iteration or a computation that meets a change which it did not make. */
  changedMeanwhile(): void {
    concurrentModification();
  }

  unlink(node: ChainNode): void {
    this.writing();
    const bin = this.binOf(node.code);
    let before = this.bins[bin];
    if (before === node) this.bins[bin] = node.next;
    else {
      for (; before && before.next !== node; before = before.next) charge(1);
      if (!before) return;
      before.next = node.next;
    }
    this.index.delete(node.key);
    this.modCount++;
    this.count--;
  }

  protected nodeOf(key: Value): ChainNode | undefined {
    this.reading();
    if (!isObject(key)) return this.index.get(key);
    const code = hash(key);
    for (let node = this.bins[this.binOf(code)]; node; node = node.next) {
      charge(1);
      if (node.code === code && equals(key, node.key)) return node;
    }
    return undefined;
  }

  protected newNode(key: Value, value: Value): ChainNode {
    const before = heap.hashedIdentity;
    heap.hashedIdentity = false;
    const node = new ChainNode(this, hash(key), key, value);
    this.writing();
    if (heap.hashedIdentity) this.disorder = 'identity';
    heap.hashedIdentity = before;
    this.modCount++;
    if (!isObject(key)) this.index.set(key, node);
    return node;
  }

  /** Returns the length that the chain had. */
  protected append(node: ChainNode): number {
    const bin = this.binOf(node.code);
    let last = this.bins[bin];
    if (!last) {
      this.bins[bin] = node;
      return 0;
    }
    let length = 1;
    for (; last.next; last = last.next) length++;
    charge(length >> 2);
    last.next = node;
    return length;
  }

  protected prepend(node: ChainNode): void {
    const bin = this.binOf(node.code);
    node.next = this.bins[bin];
    this.bins[bin] = node;
  }

  /** Starts an empty table, and returns the old one. */
  protected replaceBins(length: number): Bins {
    chargeItems(length);
    const old = this.bins;
    this.bins = new Array<ChainNode | undefined>(length).fill(undefined);
    return old;
  }

  protected nodes(): ChainNode[] {
    const nodes: ChainNode[] = [];
    for (const first of this.bins) for (let node = first; node; node = node.next) nodes.push(node);
    return nodes;
  }

  private requireOrder(): void {
    if (this.size < 2 || !this.disorder) return;
    if (this.disorder === 'identity') byChance('the order of identity hashes');
    unsupported('the order of a hash table with many colliding keys');
  }
}

/** The least power of two that is no less than this. */
export function tableSizeFor(capacity: number): number {
  return capacity <= 1 ? 1 : 2 ** Math.min(32 - Math.clz32(capacity - 1), 30);
}

/** Like Java's, it looks one entry ahead, so a change during the last entry goes unnoticed. */
class ChainCursor implements Cursor<GEntry> {
  private upcoming: ChainNode | undefined;
  private last: ChainNode | undefined = undefined;
  private expected: number;

  constructor(private readonly map: ChainedMap) {
    this.upcoming = map.after(undefined);
    this.expected = map.version;
  }

  hasNext(): boolean {
    return this.upcoming !== undefined;
  }

  next(): GEntry {
    this.check();
    const node = (this.last = this.upcoming ?? noSuchElement());
    this.upcoming = this.map.after(node);
    return node;
  }

  remove(): void {
    if (!this.last) return fail('java.lang.IllegalStateException');
    this.check();
    this.map.unlink(this.last);
    [this.last, this.expected] = [undefined, this.map.version];
  }

  private check(): void {
    this.map.reading();
    if (this.map.version !== this.expected) this.map.changedMeanwhile();
  }
}
