import { noSuchElement } from '../errors';
import { charge } from '../heap';
import type { Value } from '../object';
import { unsupported } from '../signal';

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

/** Gives something else for each item, and removes as its source does. */
export function mappedCursor<S extends Value, T extends Value>(source: Cursor<S>, convert: (item: S) => T): Cursor<T> {
  return { hasNext: () => source.hasNext(), next: () => convert(source.next()), remove: source.remove?.bind(source) };
}

/** For a collection whose iterators neither fail fast nor promise what they see of a change. */
export function unlessChanged<T extends Value>(cursor: Cursor<T>, changes: () => number): Cursor<T> {
  let expected = changes();
  const checked = (): Cursor<T> =>
    changes() === expected ? cursor : unsupported('a change to this kind of collection while it is being iterated');
  return {
    hasNext: () => checked().hasNext(),
    next: () => checked().next(),
    remove: () => {
      checked().remove!();
      expected = changes();
    },
  };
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
