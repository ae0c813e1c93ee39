import { identifierEnd, lineEnd } from './characters';
import { newToken, type Token } from './token';

interface CodeReader {
  /** Reads the code of `${…}` from its brace. Gives nothing if it is never closed. */
  readCode(brace: number): Token[] | undefined;
}

export type Quote = "'" | '"' | "'''" | '"""' | '/' | '$/';

const ESCAPES = new Map([
  ['b', '\b'],
  ['t', '\t'],
  ['n', '\n'],
  ['f', '\f'],
  ['r', '\r'],
  ['s', ' '],
  ['"', '"'],
  ["'", "'"],
  ['\\', '\\'],
  ['$', '$'],
]);
const UNICODE_ESCAPE = /\\u([0-9a-fA-F]{4})/y;
const OCTAL_ESCAPE = /\\([0-3][0-7]{2}|[0-7]{1,2})/y;
const LINE_CONTINUATION = /\\(?:\r\n?|\n)/y;
const SPECIAL = /['"/\\$\r\n]/g;

type Escape = [value: string, length: number];

/** The string that opens at `start`, or nothing if it is never closed. */
export function readString(source: string, start: number, quote: Quote, lexer: CodeReader): Token | undefined {
  const closer = quote === '$/' ? '/$' : quote;
  const isSlashy = quote === '/' || quote === '$/';
  const interpolates = quote[0] !== "'";
  const strings: string[] = [];
  const values: Token[][] = [];
  let text = '';
  let problem: string | undefined;
  let at = start + quote.length;
  // Groovy takes the longest match, so an escaped end closes a slashy string that nothing else closes.
  let shorter: Token | undefined;
  for (;;) {
    SPECIAL.lastIndex = at;
    if (!SPECIAL.test(source)) return shorter;
    text += source.slice(at, SPECIAL.lastIndex - 1);
    at = SPECIAL.lastIndex - 1;
    const char = source[at]!;
    if (
      source.startsWith(closer, at) &&
      !(quote.length === 3 && values.length === 0 && startsWithExtraQuote(source, at))
    )
      break;
    const escape = char === '\\' ? backslashEscape(source, at, quote) : quote === '$/' && dollarEscape(source, at);
    if (escape) {
      if (isSlashy && values.length === 0 && source.startsWith(closer, at + 1))
        shorter = newToken('string', start, at + 1 + closer.length, text + char);
      text += escape[0];
      at += escape[1];
    } else if (char === '\r' || char === '\n') {
      if (quote === "'" || quote === '"') return undefined;
      if (!source.startsWith('\r\n', at)) text += char;
      at++;
    } else if (
      char === '$' &&
      interpolates &&
      startsValue(source, at + 1) &&
      !(quote === '$/' && followsEscapedDollar(source, at))
    ) {
      const tokens = source[at + 1] === '{' ? lexer.readCode(at + 1) : readPath(source, at + 1);
      if (!tokens) return shorter;
      strings.push(text);
      values.push(tokens);
      text = '';
      at = tokens.at(-1)!.end;
    } else {
      if (!isSlashy && char === '\\') problem ??= `Unknown escape in a string: write \\\\ for a backslash`;
      if (!isSlashy && char === '$' && interpolates)
        problem ??= 'A $ in a string needs a name or { after it: write \\$ for a dollar sign';
      text += char;
      at++;
    }
  }
  const end = at + closer.length;
  if (problem) return newToken('error', start, end, problem);
  if (values.length === 0) return newToken('string', start, end, text);
  const token = newToken('gstring', start, end);
  token.template = { strings: [...strings, text], values };
  return token;
}

/** What to skip for a string that is never closed: its line, or all up to the next triple quote. */
export function unclosedString(source: string, start: number, quote: Quote): Token {
  const closer = quote.length === 3 ? source.indexOf(quote, start + 3) : -1;
  return newToken('error', start, closer < 0 ? lineEnd(source, start) : closer + 3, 'The string is not closed');
}

/** In `""""` the first quote is text. */
function startsWithExtraQuote(source: string, at: number): boolean {
  return source[at + 3] === source[at];
}

function startsValue(source: string, at: number): boolean {
  return source[at] === '{' || identifierEnd(source, at, false) > at;
}

function followsEscapedDollar(source: string, at: number): boolean {
  return source.startsWith('$$', at - 2);
}

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

function backslashEscape(source: string, at: number, quote: Quote): Escape | undefined {
  const unicode = matchAt(UNICODE_ESCAPE, source, at);
  if (unicode) return [String.fromCharCode(parseInt(unicode[1]!, 16)), 6];
  const continuation = matchAt(LINE_CONTINUATION, source, at);
  if (continuation) return ['', continuation[0].length];
  const next = source.charAt(at + 1);
  const isSlashy = quote === '/' || quote === '$/';
  if (isSlashy && next === '\\' && source[at + 2] !== '/') return ['\\\\', 2];
  if (quote === '/') return next === '/' ? ['/', 2] : undefined;
  if (isSlashy) return undefined;
  const octal = matchAt(OCTAL_ESCAPE, source, at);
  if (octal) return [String.fromCharCode(parseInt(octal[1]!, 8)), octal[0].length];
  const value = ESCAPES.get(next);
  return value === undefined ? undefined : [value, 2];
}

function dollarEscape(source: string, at: number): Escape | undefined {
  if (source.startsWith('$$', at)) return ['$', 2];
  if (source.startsWith('$/$', at)) return ['/$', 3];
  return source.startsWith('$/', at) ? ['/', 2] : undefined;
}

function readPath(source: string, start: number): Token[] {
  const tokens: Token[] = [];
  let end = start - 1;
  do {
    const from = end + 1;
    end = identifierEnd(source, from, false);
    tokens.push(newToken('name', from, end, source.slice(from, end)));
  } while (source[end] === '.' && identifierEnd(source, end + 1, false) > end + 1);
  tokens.push(newToken('end', end, end));
  return tokens;
}
