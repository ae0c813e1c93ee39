import type { GMap } from '../../../values/collections/map';
import { illegalArgument } from '../../../values/errors';
import { charge, chargeText } from '../../../values/heap';

const ENTRY = /^([^\\=: \t\f]*(?:\\.[^\\=: \t\f]*)*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s;
const ESCAPES = new Map([...'tnrf'].map((letter, index) => [letter, '\t\n\r\f'[index]!]));

function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === 'u') return illegalArgument('Malformed \\uxxxx encoding.');
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES.get(escape) ?? escape);
  });
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Puts the entries of a `.properties` file into a map. */
export function loadProperties(text: string, map: GMap): void {
  chargeText(text.length);
  let entry = '';
  for (const indented of `${text}\n`.split(/\r\n?|\n/)) {
    charge(1);
    const line = indented.replace(/^[ \t\f]+/, '');
    if (entry === '' && /^(?:[#!]|$)/.test(line)) continue;
    if (isContinued(line)) {
      entry += line.slice(0, -1);
      continue;
    }
    const [, key = '', value = ''] = ENTRY.exec(entry + line)!;
    map.put(unescape(key), unescape(value));
    entry = '';
  }
}
