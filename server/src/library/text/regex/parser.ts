import { unsupported } from '../../../values/signal';
import { type CharSet, characterSet, dotSet, isWide } from './char-set';
import { parseClass, parseEscape } from './class-parser';
import { FLAGS, INLINE_FLAGS } from './flags';
import { lengthOf } from './length';
import { Source } from './source';
import { type Anchor, type Regex, type Term, UNBOUNDED } from './tree';

const DIGIT = /[0-9]/;
const SURROGATE = /[\ud800-\udfff]/;
const ANCHORS = new Map<string, Anchor>([
  ['A', 'start'],
  ['z', 'end'],
  ['Z', 'lastLineEnd'],
  ['G', 'lastMatch'],
  ['b', 'word'],
  ['B', 'notWord'],
]);

/** Parses a pattern by Java's rules, or throws its PatternSyntaxException. */
export function parseRegex(pattern: string, flags: number): Regex {
  return new Parser(pattern, flags).parse();
}

function append(terms: Term[], term: Term): void {
  const last = terms.at(-1);
  if (last?.kind === 'text' && term.kind === 'text') last.text += term.text;
  else terms.push(term);
}

const sequenceOf = (terms: Term[]): Term => (terms.length === 1 ? terms[0]! : { kind: 'sequence', terms });

class Parser {
  private readonly source: Source;
  private readonly names = new Map<string, number>();
  private groupCount = 0;
  private hasReferences = false;
  private stepsByCodePoint: boolean;

  constructor(
    private readonly pattern: string,
    flags: number,
  ) {
    this.source = new Source(pattern, flags);
    this.stepsByCodePoint = SURROGATE.test(pattern);
  }

  parse(): Regex {
    const { source } = this;
    const root = source.flags & FLAGS.LITERAL ? this.verbatim() : this.choice();
    const { groupCount, names, hasReferences, stepsByCodePoint } = this;
    if (!(source.flags & FLAGS.LITERAL) && source.peek() === ')') source.fail("Unmatched closing ')'");
    return { root, groupCount, names, hasReferences, stepsByCodePoint, flags: source.flags };
  }

  private verbatim(): Term {
    const terms: Term[] = [];
    for (const character of this.pattern) append(terms, this.character(character.codePointAt(0)!));
    return sequenceOf(terms);
  }

  private choice(): Term {
    const options = [this.sequence()];
    while (this.source.accept('|')) options.push(this.sequence());
    return options.length === 1 ? options[0]! : { kind: 'choice', options };
  }

  private sequence(): Term {
    const terms: Term[] = [];
    while (!/^[|)]?$/.test(this.source.peek())) {
      if (this.source.flags & FLAGS.CANON_EQ) unsupported('canonical equivalence in a regular expression');
      const atom = this.atom();
      if (atom) append(terms, this.quantified(atom));
    }
    return sequenceOf(terms);
  }

  /** Gives nothing for a group that only sets flags. */
  private atom(): Term | undefined {
    const { source } = this;
    // A count with nothing before it repeats the empty text.
    if (source.peek() === '{') return { kind: 'text', text: '' };
    const character = source.take();
    switch (character) {
      case '(':
        return source.nested(() => this.group());
      case '[':
        return this.set(parseClass(source));
      case '\\':
        return this.escape();
      case '.':
        return { kind: 'set', set: dotSet(source.flags) };
      case '^':
        return this.anchor(source.flags & FLAGS.MULTILINE ? 'lineStart' : 'start');
      case '$':
        return this.anchor(source.flags & FLAGS.MULTILINE ? 'lineEnd' : 'lastLineEnd');
      case '?':
      case '*':
      case '+':
        source.peek();
        return source.fail(`Dangling meta character '${character}'`);
      default:
        return this.character(character.codePointAt(0)!);
    }
  }

  private anchor(anchor: Anchor): Term {
    return { kind: 'anchor', anchor, flags: this.source.flags };
  }

  private set(set: CharSet): Term {
    this.stepsByCodePoint ||= !set.isNarrow;
    return { kind: 'set', set };
  }

  private character(code: number): Term {
    const { flags } = this.source;
    if (isWide(code)) return this.set(characterSet(code, flags));
    if (flags & FLAGS.CASE_INSENSITIVE) return { kind: 'set', set: characterSet(code, flags) };
    return { kind: 'text', text: String.fromCharCode(code) };
  }

  private escape(): Term {
    const { source } = this;
    const letter = source.raw();
    if (letter === 'X' || (letter === 'b' && source.raw(1) + source.raw(2) === '{g')) unsupported('grapheme clusters');
    if (!/[1-9kRAzZGbB]/.test(letter)) {
      const escaped = parseEscape(source);
      return typeof escaped === 'number' ? this.character(escaped) : this.set(escaped);
    }
    source.takeRaw();
    const anchor = ANCHORS.get(letter);
    if (anchor) return this.anchor(anchor);
    if (letter === 'R') return { kind: 'lineBreak' };
    this.hasReferences = true;
    const index = letter === 'k' ? this.namedReference() : this.numberedReference(Number(letter));
    return { kind: 'reference', index, flags: source.flags };
  }

  /** It takes further digits while they name a group that is already open. */
  private numberedReference(firstDigit: number): number {
    const { source } = this;
    let index = firstDigit;
    while (DIGIT.test(source.peek()) && index * 10 + Number(source.peek()) <= this.groupCount) {
      index = index * 10 + Number(source.take());
    }
    return index;
  }

  private namedReference(): number {
    if (this.source.take() !== '<') this.source.fail("\\k is not followed by '<' for named capturing group");
    const name = this.groupName();
    return this.names.get(name) ?? this.source.fail(`named capturing group <${name}> does not exist`);
  }

  private groupName(): string {
    const { source } = this;
    const first = source.take();
    if (!/[a-zA-Z]/.test(first)) source.fail('capturing group name does not start with a Latin letter');
    const name = first + source.takeWhile(/[a-zA-Z0-9]/);
    return source.take() === '>' ? name : source.fail("named capturing group is missing trailing '>'");
  }

  private group(): Term | undefined {
    const { source } = this;
    const { flags } = source;
    const term = source.accept('?') ? this.specialGroup() : this.capture();
    if (!term) return undefined;
    if (source.take() !== ')') source.fail('Unclosed group');
    source.flags = flags;
    return term;
  }

  private capture(): Term {
    const index = ++this.groupCount;
    return { kind: 'group', index, body: this.choice() };
  }

  private specialGroup(): Term | undefined {
    const { source } = this;
    const mark = source.takeRaw();
    if (mark === '>') return { kind: 'atomic', body: this.choice() };
    if (mark === '=' || mark === '!') {
      return { kind: 'look', body: this.choice(), isBehind: false, isNegative: mark === '!', countsCodePoints: false };
    }
    if (mark === '<') return /[=!]/.test(source.peek()) ? this.lookBehind() : this.namedCapture();
    if (mark === '$' || mark === '@') source.fail('Unknown group type');
    source.position--;
    source.flags |= this.inlineFlags();
    if (source.accept('-')) source.flags &= ~this.inlineFlags();
    const end = source.take();
    if (end === ')') return undefined;
    return end === ':'
      ? { kind: 'group', index: undefined, body: this.choice() }
      : source.fail('Unknown inline modifier');
  }

  private inlineFlags(): number {
    let flags = 0;
    while (INLINE_FLAGS.has(this.source.peek())) flags |= INLINE_FLAGS.get(this.source.take())!;
    return flags;
  }

  private namedCapture(): Term {
    const name = this.groupName();
    if (this.names.has(name)) this.source.fail(`Named capturing group <${name}> is already defined`);
    this.names.set(name, this.groupCount + 1);
    return this.capture();
  }

  private lookBehind(): Term {
    const { source } = this;
    const isNegative = source.take() === '!';
    const countsCodePoints = SURROGATE.test(this.pattern) && SURROGATE.test(source.rest());
    const body = this.choice();
    if (!lengthOf(body).isBounded) source.fail('Look-behind group does not have an obvious maximum length');
    return { kind: 'look', body, isBehind: true, isNegative, countsCodePoints };
  }

  private quantified(body: Term): Term {
    const { source } = this;
    if (!/[?*+{]/.test(source.peek())) return body;
    const mark = source.take();
    const [min, max] = mark === '{' ? this.counts() : [mark === '+' ? 1 : 0, mark === '?' ? 1 : undefined];
    const mode = source.accept('?') ? 'lazy' : source.accept('+') ? 'possessive' : 'greedy';
    return { kind: 'repeat', body, min, max: max ?? UNBOUNDED, mode, isOpen: max === undefined };
  }

  private counts(): [number, number | undefined] {
    const { source } = this;
    if (!DIGIT.test(source.raw())) {
      source.takeRaw();
      source.fail('Illegal repetition');
    }
    const min = this.count();
    const max = !source.accept(',') ? min : source.peek() === '}' ? undefined : this.count();
    if (source.take() !== '}') source.fail('Unclosed counted closure');
    return max !== undefined && max < min ? source.fail('Illegal repetition range') : [min, max];
  }

  private count(): number {
    let count = 0;
    while (DIGIT.test(this.source.peek())) {
      count = count * 10 + Number(this.source.take());
      if (count > UNBOUNDED) this.source.fail('Illegal repetition range');
    }
    return count;
  }
}
