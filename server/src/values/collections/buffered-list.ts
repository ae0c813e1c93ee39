import { charge, chargeItems } from '../heap';
import type { Value } from '../object';
import { badIndex } from './collection';
import { IndexedList } from './indexed-list';

/** A list that grows and shrinks at either end in constant time. Its items follow a gap at the start of an array. */
export abstract class BufferedList extends IndexedList {
  private gap = 0;

  /** The list takes the array for its own. */
  constructor(private store: Value[] = []) {
    super();
  }

  get size(): number {
    this.reading();
    return this.store.length - this.gap;
  }

  get(index: number): Value {
    if (index < 0 || index >= this.size) this.outOfBounds(index);
    return this.store[this.gap + index]!;
  }

  override set(index: number, item: Value): Value {
    const old = this.get(index);
    this.writing();
    this.store[this.gap + index] = item;
    return old;
  }

  override add(item: Value): boolean {
    this.changing();
    this.store.push(item);
    return true;
  }

  override insert(index: number, item: Value): void {
    const { size } = this;
    if (index < 0 || index > size) this.outOfBounds(index);
    this.changing();
    if (index > 0) {
      charge((size - index) >> 6);
      this.store.splice(this.gap + index, 0, item);
      return;
    }
    if (this.gap === 0) {
      chargeItems(size * 2);
      this.gap = size + 1;
      this.store = new Array<Value>(this.gap).fill(null).concat(this.store);
    }
    this.store[--this.gap] = item;
  }

  override removeAt(index: number): Value {
    const old = this.get(index);
    const { size } = this;
    this.changing();
    if (index === size - 1) this.store.pop();
    else if (index === 0) this.store[this.gap++] = null;
    else {
      charge((size - index) >> 6);
      this.store.splice(this.gap + index, 1);
    }
    if (this.gap > 4 * size + 16) [this.store, this.gap] = [this.toArray(), 0];
    return old;
  }

  override clear(): void {
    this.changing();
    [this.store, this.gap] = [[], 0];
  }

  override toArray(): Value[] {
    chargeItems(this.size);
    return this.store.slice(this.gap);
  }

  parts(): Iterable<Value> {
    return this.store.slice(this.gap);
  }

  override save(): () => void {
    chargeItems(this.store.length);
    const state = { store: this.store.slice(), gap: this.gap, modCount: this.modCount };
    return () => void Object.assign(this, state);
  }

  protected outOfBounds(index: number): never {
    return badIndex(index, this.size);
  }

  private changing(): void {
    this.writing();
    this.modCount++;
  }
}
