import { type Cursor, Walk } from '../../../values/collections/cursor';
import { noSuchElement } from '../../../values/errors';
import type { GObject } from '../../../values/object';
import { unsupported } from '../../../values/signal';

/** Like XmlSlurper's iterators, it starts at its first use, and finds the following item before it hands one out. */
export class LookAhead<T extends GObject> implements Cursor<T>, Iterable<T> {
  private readonly source: Iterator<T>;
  private upcoming: T | 'unstarted' | 'searching' | 'ended' = 'unstarted';

  constructor(items: Iterable<T>) {
    this.source = items[Symbol.iterator]();
  }

  [Symbol.iterator](): Iterator<T> {
    return new Walk(this);
  }

  hasNext(): boolean {
    if (this.upcoming === 'unstarted') this.search();
    // A generator that has thrown can't go on, and would seem to have ended.
    return this.upcoming === 'searching'
      ? unsupported('going on with an iterator that failed')
      : this.upcoming !== 'ended';
  }

  next(): T {
    if (!this.hasNext()) return noSuchElement();
    const item = this.upcoming as T;
    this.search();
    return item;
  }

  private search(): void {
    this.upcoming = 'searching';
    const result = this.source.next();
    this.upcoming = result.done ? 'ended' : result.value;
  }
}
