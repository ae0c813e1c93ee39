import { noSuchElement } from '../errors';
import { charge } from '../heap';
import type { Value } from '../object';

/** A position in a collection, with the rules of Java's Iterator: it may fail fast, and it may remove. */
export interface Cursor<T extends Value = Value> {
  hasNext(): boolean;
  next(): T;
  remove?(): void;
}

class FixedCursor<T extends Value> implements Cursor<T> {
  private position = 0;

  constructor(private readonly items: ArrayLike<T>) {}

  hasNext(): boolean {
    return this.position < this.items.length;
  }

  next(): T {
    return this.hasNext() ? this.items[this.position++]! : noSuchElement(null);
  }
}

/** Over items that don't change. A string gives its UTF-16 units, as Groovy does. */
export function cursorOver<T extends Value>(items: ArrayLike<T>): Cursor<T> {
  return new FixedCursor(items);
}

/** Lets `for … of` drive a cursor, and charges the budget for each item. */
export class Walk<T extends Value> implements IterableIterator<T> {
  private readonly result = { done: false, value: null as T };

  constructor(private readonly cursor: Cursor<T>) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<T> {
    const { cursor, result } = this;
    charge(1);
    if (cursor.hasNext()) result.value = cursor.next();
    else result.done = true;
    return result as IteratorResult<T>;
  }
}
