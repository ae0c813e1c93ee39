import { fail } from '../errors';
import { Mutable, type Value } from '../object';
import { type GClass, someClassOf } from '../types';
import type { Cursor } from './cursor';

const ITERATOR = someClassOf('java.util.Iterator');

/** A java.util.Iterator that the user's code holds. `holds` lists every value that its cursor uses. */
export class GIterator extends Mutable implements Cursor {
  constructor(
    private readonly source: Cursor,
    private readonly holds: Value[],
    readonly type: GClass = ITERATOR,
  ) {
    super();
  }

  hasNext(): boolean {
    this.reading();
    return this.source.hasNext();
  }

  next(): Value {
    this.writing();
    return this.source.next();
  }

  remove(): void {
    this.writing();
    if (!this.source.remove) return fail('java.lang.UnsupportedOperationException');
    this.source.remove();
  }

  override cursor(): Cursor {
    return this;
  }

  override truth(): boolean {
    return this.hasNext();
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return this.holds;
  }
}
