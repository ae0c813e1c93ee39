import { GThrowable, Thrown } from '../../../values/errors';
import { charge, chargeItems } from '../../../values/heap';
import { unsupported } from '../../../values/signal';
import { classNamed } from '../../../values/types';
import { endsLine } from './char-set';
import { FLAGS } from './flags';

const MAX_DEPTH = 200;

export class PatternSyntaxException extends GThrowable {
  constructor(
    readonly description: string,
    readonly pattern: string,
    readonly index: number,
  ) {
    const place = index >= 0 ? ` near index ${index}` : '';
    const caret = index >= 0 && index < pattern.length ? `\n${pattern.slice(0, index).replace(/[^\t]/g, ' ')}^` : '';
    super(classNamed('java.util.regex.PatternSyntaxException'), `${description}${place}\n${pattern}${caret}`);
  }
}

/** Java escapes each character between `\Q` and `\E` before it parses, and its error positions count the result. */
function withoutQuotes(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted: string | undefined) =>
    quoted === undefined ? whole : quoted.replace(/[^a-zA-Z0-9\x80-\uffff]/g, '\\$&').replace(/^\d/, '\\x3$&'),
  );
}

/** A position in a pattern's text. A character is a code point as a string, and '' past the end. */
export class Source {
  position = 0;
  private readonly characters: string[];
  private depth = 0;

  constructor(
    private readonly pattern: string,
    public flags: number,
  ) {
    charge(pattern.length * 4);
    chargeItems(pattern.length);
    this.characters = [...withoutQuotes(pattern)];
  }

  get isNested(): boolean {
    return this.depth > 0;
  }

  /** The character at a distance from here, comment or not. */
  raw(offset = 0): string {
    return this.characters[this.position + offset] ?? '';
  }

  takeRaw(): string {
    return this.characters[this.position++] ?? '';
  }

  peek(): string {
    if (this.flags & FLAGS.COMMENTS) this.skipComments();
    return this.raw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** The longest run of characters of a kind, up to a count. */
  takeWhile(kind: RegExp, most = Infinity): string {
    let run = '';
    while (run.length < most && kind.test(this.peek())) run += this.takeRaw();
    return run;
  }

  rest(): string {
    chargeItems(this.characters.length - this.position);
    return this.characters.slice(this.position).join('');
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) unsupported('a regular expression that is nested this deep');
    const result = read();
    this.depth--;
    return result;
  }

  /** The fault is at the last character taken. */
  fail(description: string): never {
    throw new Thrown(new PatternSyntaxException(description, this.pattern, this.position - 1));
  }

  private skipComments(): void {
    for (;;) {
      while (/[ \t-\r]/.test(this.raw())) this.position++;
      if (this.raw() !== '#') return;
      while (this.raw() !== '' && !endsLine(this.raw().charCodeAt(0), this.flags)) this.position++;
    }
  }
}
