/** Readers and input streams, over content that is already in memory. */
import type { Cursor } from '../../../values/collections/cursor';
import { fail, noSuchElement } from '../../../values/errors';
import { charge, chargeText } from '../../../values/heap';
import { Mutable } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { instanceParam, written } from '../../params';
import { OBJECTS } from '../../streams/kinds';
import { Stream } from '../../streams/stream';

abstract class Input<Content extends string | Uint8Array> extends Mutable {
  readonly type: GClass;
  protected position = 0;
  private state: 'open' | 'closed' | 'wrapped' = 'open';

  /** `kind` is the name of a class in java.io. */
  constructor(
    readonly kind: string,
    protected readonly content: Content,
  ) {
    super();
    this.type = classNamed(`java.io.${kind}`);
  }

  override get active(): boolean {
    return true;
  }

  get remaining(): number {
    this.requireOpen();
    return this.content.length - this.position;
  }

  rest(): Content {
    chargeText(this.remaining);
    const start = this.advance(this.remaining);
    return this.content.slice(start) as Content;
  }

  /** Reads it to the end and closes it, as Groovy's own methods do. */
  drain(): Content {
    const rest = this.rest();
    this.close();
    return rest;
  }

  /** Hands the rest to an input that wraps this one, and whose buffer reads an unknown way ahead. */
  wrap(): Content {
    const rest = this.rest();
    this.state = 'wrapped';
    return rest;
  }

  close(): void {
    this.writing();
    if (this.kind !== 'ByteArrayInputStream') this.state = 'closed';
  }

  override save(): () => void {
    const { position, state } = this;
    return () => void Object.assign(this, { position, state });
  }

  protected get isClosed(): boolean {
    this.reading();
    return this.state === 'closed';
  }

  /** Returns the position that it had. */
  protected advance(count: number): number {
    this.writing();
    return (this.position += count) - count;
  }

  private requireOpen(): void {
    this.reading();
    if (this.state === 'wrapped') unsupported('reading from a stream that another one wraps');
    if (this.state === 'closed')
      fail('java.io.IOException', this.kind.startsWith('File') ? undefined : 'Stream closed');
  }
}

const LINE_END = /\r\n?|\n/g;

export class Reader extends Input<string> {
  /** A cursor over its lines that has read ahead, so that nobody else can tell where it stands. */
  private aheadFor: Cursor | undefined = undefined;

  override get remaining(): number {
    const remaining = super.remaining;
    return this.aheadFor && remaining > 0
      ? unsupported('reading from a Reader whose lines are being iterated')
      : remaining;
  }

  read(): number {
    if (this.remaining === 0) return -1;
    const { content, position } = this;
    if (this.kind !== 'LineNumberReader' || content[position] !== '\r') return content.charCodeAt(this.advance(1));
    this.advance(content[position + 1] === '\n' ? 2 : 1);
    return '\n'.charCodeAt(0);
  }

  readLine(): string | null {
    if (this.remaining === 0) return null;
    const { content, position } = this;
    LINE_END.lastIndex = position;
    const end = LINE_END.exec(content);
    const line = content.slice(position, end?.index);
    charge(1 + (line.length >> 6));
    this.advance(line.length + (end?.[0].length ?? 0));
    return line;
  }

  readLines(): string[] {
    const lines: string[] = [];
    for (let line = this.readLine(); line !== null; line = this.readLine()) lines.push(line);
    return lines;
  }

  /** `hasNext` reads a line ahead. A reader without a buffer is read through one, which is always ahead. */
  override cursor(): Cursor<string> {
    const isBuffered = this.kind === 'BufferedReader' || this.kind === 'LineNumberReader';
    const cursor: Cursor<string> = {
      hasNext: () => {
        this.resumeFor(cursor);
        const hasNext = this.remaining > 0;
        this.aheadFor = cursor;
        return hasNext;
      },
      next: () => {
        this.resumeFor(cursor);
        const line = this.readLine() ?? noSuchElement();
        if (!isBuffered) this.aheadFor = cursor;
        return line;
      },
    };
    return cursor;
  }

  override save(): () => void {
    const [restore, { aheadFor }] = [super.save(), this];
    return () => {
      restore();
      this.aheadFor = aheadFor;
    };
  }

  private resumeFor(cursor: Cursor): void {
    if (this.isClosed) unsupported('iterating over the lines of a closed Reader');
    this.writing();
    if (this.aheadFor === cursor) this.aheadFor = undefined;
  }
}

export class InputStream extends Input<Uint8Array> {
  read(): number {
    return this.remaining === 0 ? -1 : this.content[this.advance(1)]!;
  }

  override cursor(): never {
    return unsupported('iterating over an InputStream');
  }
}

export const lineStream = (reader: Reader): Stream => new Stream(OBJECTS, () => reader.cursor(), [reader]);

export const AnyReader = instanceParam('java.io.Reader', Reader);
export const AnyInputStream = instanceParam('java.io.InputStream', InputStream);
/** These two are arguments that the method reads from. */
export const ReadReader = written(AnyReader);
export const ReadStream = written(AnyInputStream);
