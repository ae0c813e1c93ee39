import { concurrentModification, fail, noSuchElement } from '../errors';
import type { Value } from '../object';
import { GList } from './collection';
import type { Cursor } from './cursor';

/** A list that is walked by its indexes, as java.util.AbstractList is. */
export abstract class IndexedList extends GList {
  cursor(): Cursor {
    return new IndexCursor(this);
  }

  /** Whether an iterator at this position claims to have more. It decides which changes go unnoticed. */
  hasItemAt(position: number): boolean {
    return position !== this.size;
  }
}

/** A java.util.ListIterator. */
export class IndexCursor implements Cursor {
  private last = -1;
  private expected: number;

  constructor(
    private readonly list: GList,
    public position = 0,
  ) {
    this.expected = list.changes;
  }

  hasNext(): boolean {
    const { list, position } = this;
    return list instanceof IndexedList ? list.hasItemAt(position) : position !== list.size;
  }

  next(): Value {
    this.check();
    return this.position < this.list.size ? this.list.get((this.last = this.position++)) : noSuchElement();
  }

  previous(): Value {
    this.check();
    return this.position > 0 ? this.list.get((this.last = --this.position)) : noSuchElement();
  }

  remove(): void {
    this.list.checkWritable();
    this.list.removeAt(this.current());
    [this.position, this.last, this.expected] = [this.last, -1, this.list.changes];
  }

  set(item: Value): void {
    this.list.checkWritable();
    this.list.set(this.current(), item);
  }

  add(item: Value): void {
    this.check();
    this.list.insert(this.position, item);
    [this.position, this.last, this.expected] = [this.position + 1, -1, this.list.changes];
  }

  private current(): number {
    if (this.last < 0) fail('java.lang.IllegalStateException', null);
    this.check();
    return this.last;
  }

  private check(): void {
    this.list.reading();
    if (this.list.changes !== this.expected) concurrentModification();
  }
}
