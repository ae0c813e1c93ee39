/** Text as it is written inside a literal of Java, JavaScript or XML. */
import { chargeText } from '../../../values/heap';
import { unsupported } from '../../../values/signal';
import { fn } from '../../entries';
import { nullable, Str } from '../../params';
import { staticsOn, type Table } from '../../table';

const CONTROLS = '\b\f\n\r\t';
const LETTERS = 'bfnrt';

function backslashed(character: string): string {
  const control = CONTROLS.indexOf(character);
  if (control >= 0) return `\\${LETTERS[control]}`;
  if (character >= ' ' && character <= '~') return `\\${character}`;
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function unescaped(escape: string): string {
  const letter = escape[1]!;
  if (letter !== 'u') return CONTROLS[LETTERS.indexOf(letter)] ?? letter;
  return escape.length === 6
    ? String.fromCharCode(parseInt(escape.slice(2), 16))
    : unsupported('a malformed Unicode escape');
}

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&apos;'],
  ['\t', '&#09;'],
  ['\n', '&#10;'],
  ['\r', '&#13;'],
]);

function replaced(text: string, pattern: RegExp, replace: (match: string) => string): string {
  chargeText(text.length * 6);
  return text.replace(pattern, replace);
}

/** `special` is a global pattern for the characters to write as entities. */
export const escapeXml = (text: string, special: RegExp): string =>
  replaced(text, special, (character) => ENTITIES.get(character)!);

const replacing = (pattern: RegExp, replace: (match: string) => string) =>
  fn([nullable(Str)], (text) => text && replaced(text, pattern, replace));

const unescape = replacing(/\\(?:u[\dA-Fa-f]{4}|[^])/g, unescaped);

export const escapes: Table[] = [
  staticsOn('groovy.json.StringEscapeUtils', {
    escapeJava: replacing(/["\\]|[^ -~]/g, backslashed),
    escapeJavaScript: replacing(/["'/\\]|[^ -~]/g, backslashed),
    unescapeJava: unescape,
    unescapeJavaScript: unescape,
  }),
  staticsOn('groovy.xml.XmlUtil', { escapeXml: fn([Str], (text) => escapeXml(text, /[&<>"']/g)) }),
];
