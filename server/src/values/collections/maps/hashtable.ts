import { charge } from '../../heap';
import { classNamed, declareClass, type GClass } from '../../types';
import type { ChainNode } from '../chained-map';
import { NullFreeMap } from './null-free-map';

/** It adds at the start of a chain, and iterates from its last bin to its first. */
export class Hashtable extends NullFreeMap {
  constructor(
    capacity = 11,
    private readonly loadFactor = 0.75,
  ) {
    super();
    this.resize(Math.max(capacity, 1));
  }

  get type(): GClass {
    return classNamed('java.util.Hashtable');
  }

  get entryType(): GClass {
    return declareClass('java.util.Hashtable$Entry', 'java.util.Map$Entry');
  }

  override similar(): Hashtable {
    return new Hashtable();
  }

  override clone(): Hashtable {
    const copy = new Hashtable(this.bins.length, this.loadFactor);
    charge(this.size);
    for (const { key, stored } of this.nodes().reverse()) copy.prepend(copy.newNode(key, stored));
    copy.count = this.count;
    return copy;
  }

  /** The bins are kept back to front, so that they are walked from the start like any other's. */
  protected binOf(code: number): number {
    return this.bins.length - 1 - ((code & 0x7fffffff) % this.bins.length);
  }

  protected link(node: ChainNode): void {
    if (this.count >= this.threshold) this.resize(this.bins.length * 2 + 1);
    this.prepend(node);
  }

  private resize(length: number): void {
    const nodes = this.nodes();
    this.replaceBins(length);
    this.threshold = Math.trunc(Math.fround(length * this.loadFactor));
    for (const node of nodes) this.prepend(node);
  }
}
