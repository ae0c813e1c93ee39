/** A stream pushes each item through all its stages before it takes the next, as Java's does. */
import { type Cursor, cursorOver } from '../../values/collections/cursor';
import { fail, noSuchElement } from '../../values/errors';
import { charge } from '../../values/heap';
import { Mutable, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { declareClass, type GClass } from '../../values/types';
import { instanceParam } from '../params';
import type { Param } from '../table';
import type { Kind } from './kinds';

export interface Sink {
  accept(item: Value): void;
  /** True once it wants no more. */
  isDone(): boolean;
  end(): void;
}

/** What Java knows of a stream without running it, and uses to skip work. */
interface Traits {
  size?: () => number;
  isSorted?: boolean;
  /** A stage gives several items for one. */
  hasBursts?: boolean;
}

type Stage = (downstream: Sink) => Sink;

export class Stream extends Mutable {
  private isUsed = false;
  /** Few of the JDK's stages have a class with a name. */
  className: string | undefined = undefined;

  constructor(
    readonly kind: Kind,
    private readonly open: () => Cursor,
    private readonly holds: Value[],
    readonly traits: Traits = {},
    private readonly stages: readonly Stage[] = [],
  ) {
    super();
  }

  get type(): GClass {
    const { name } = this.kind;
    const role = this.stages.length === 0 ? 'Head' : 'Anonymous';
    return declareClass(
      `java.util.stream.${this.className ?? `${name || 'Reference'}Pipeline$${role}`}`,
      `java.util.stream.${name}Stream`,
    );
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return this.holds;
  }

  override save(): () => void {
    const { isUsed } = this;
    return () => void (this.isUsed = isUsed);
  }

  close(): void {
    this.reading();
    this.writing();
    this.isUsed = true;
  }

  use(): void {
    this.reading();
    if (this.isUsed) fail('java.lang.IllegalStateException', 'stream has already been operated upon or closed');
    this.close();
  }

  followedBy(kind: Kind, traits: Traits, closure: Value, stage: Stage): Stream {
    this.use();
    charge(this.stages.length);
    return new Stream(kind, this.open, [this, closure], { hasBursts: this.traits.hasBursts, ...traits }, [
      ...this.stages,
      stage,
    ]);
  }

  forEach(accept: (item: Value) => void, isDone = (): boolean => false): void {
    this.use();
    const head = this.leadingTo({ accept, isDone, end() {} });
    for (const source = this.open(); !head.isDone() && source.hasNext(); charge(this.stages.length + 1)) {
      head.accept(source.next());
    }
    head.end();
  }

  toArray(): Value[] {
    const items: Value[] = [];
    this.forEach((item) => items.push(item));
    return items;
  }

  /** In a concatenation, Java passes several items through later stages at once or singly, as the rest demands. */
  joinedCursor(): Cursor {
    if (this.traits.hasBursts && this.stages.length > 1) unsupported('joining a stream that was sorted or flattened');
    return this.cursor();
  }

  /** All that one item of the source leads to is made at once, and waits in a buffer. */
  override cursor(): Cursor {
    this.use();
    const buffer: Value[] = [];
    const head = this.leadingTo({ accept: (item) => buffer.push(item), isDone: () => false, end() {} });
    let source: Cursor | undefined;
    let position = 0;
    let hasEnded = false;
    const hasNext = (): boolean => {
      if (position < buffer.length) return true;
      this.reading();
      this.writing();
      for (position = buffer.length = 0; buffer.length === 0 && !hasEnded; charge(this.stages.length + 1)) {
        source ??= this.open();
        hasEnded = head.isDone() || !source.hasNext();
        if (hasEnded) head.end();
        else head.accept(source.next());
      }
      return buffer.length > 0;
    };
    return { hasNext, next: () => (hasNext() ? buffer[position++]! : noSuchElement(null)) };
  }

  private leadingTo(last: Sink): Sink {
    return this.stages.reduceRight((downstream, stage) => stage(downstream), last);
  }
}

export const streamParam = (kind: Kind): Param<Stream> => instanceParam(`java.util.stream.${kind.name}Stream`, Stream);

export function streamOf(kind: Kind, items: Value[]): Stream {
  return new Stream(kind, () => cursorOver(items), items, { size: () => items.length });
}
