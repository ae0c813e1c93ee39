/** The user's values, as a message has them. */
import { Instance } from '../../../interpreter/classes/instance';
import { GArray } from '../../../values/collections/array';
import { GCollection } from '../../../values/collections/collection';
import { GMap } from '../../../values/collections/map';
import { GString } from '../../../values/gstring';
import type { Value } from '../../../values/object';
import { inspect } from '../../../values/text';
import { typeOf } from '../../../values/types';
import { known } from '../../../values/unknown';
import { isRefusal } from './look';

const WIDTH = 48;
const MOST_LISTED = 3;

/** The values whose methods are Groovy's own, whatever the host. */
export const isData = (value: Value): boolean =>
  typeof value === 'string' || value instanceof GString || isSized(value);

export const isSized = (value: Value): value is GCollection | GMap | GArray =>
  value instanceof GCollection || value instanceof GMap || value instanceof GArray;

/** Short, and on one line. Where only the user's code could give its text, it is described. */
export function shown(value: Value): string {
  const text = textOf(known(value)).replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  return text.length > WIDTH ? `${text.slice(0, WIDTH - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function textOf(value: Value): string {
  try {
    return inspect(value, WIDTH);
  } catch (thrown) {
    if (!isRefusal(thrown)) throw thrown;
    if (isSized(value)) return `a ${value instanceof GMap ? 'map' : 'collection'} of ${counted(value.size, 'item')}`;
    if (!(value instanceof Instance)) return withArticle(typeName(value));
    const fields = [...value.type.layout.keys()].flatMap((field) => {
      const content = value.cellOf(field).value;
      return typeof content === 'object' ? [] : `${field.name}: ${inspect(content)}`;
    });
    return `${typeName(value)}(${fields.join(', ') || '…'})`;
  }
}

export const typeName = (value: Value): string => (value instanceof GString ? 'GString' : typeOf(value).simpleName);

const withArticle = (noun: string): string => `${/^[AEIOU]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** `the Long 11` */
export const withType = (value: Value): string => `the ${typeName(value)} ${shown(value)}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `a, b and c`, or `a, b, c and 4 more`. */
export function listed<T>(items: readonly T[], write: (item: T) => string, total = items.length): string {
  const parts = items.slice(0, MOST_LISTED).map(write);
  if (total > parts.length) parts.push(`${total - parts.length} more`);
  const last = parts.pop() ?? '';
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}
