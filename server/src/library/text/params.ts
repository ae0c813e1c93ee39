import { GCharacter } from '../../values/character';
import { GArray } from '../../values/collections/array';
import { failCast } from '../../values/class-cast';
import { GString, isCharSequence } from '../../values/gstring';
import { chargeItems } from '../../values/heap';
import type { Value } from '../../values/object';
import { javaText, toText } from '../../values/text';
import { classNamed, findClass, STRING, typeOf } from '../../values/types';
import { known } from '../../values/unknown';
import { instanceParam, param, Str } from '../params';

const isUsersOwn = (value: Value): boolean => findClass(typeOf(value).name) !== typeOf(value);

/** A CharSequence itself, for a method that may give it back. */
export const Sequence = param('java.lang.CharSequence', (value) => value);
/** Not one of the user's own, which Groovy cuts by its `subSequence`. */
export const LibrarySequence = param('java.lang.CharSequence', (value) => (isUsersOwn(value) ? undefined : value));
export const LibraryText = param('java.lang.CharSequence', (value) =>
  isUsersOwn(value) ? undefined : javaText(value),
);
export const AnyGString = instanceParam('groovy.lang.GString', GString);
export const GStringText = param('groovy.lang.GString', javaText);
export const BuilderText = param('java.lang.AbstractStringBuilder', javaText);
/** The receivers of String's own methods, which a GString passes on to its text. */
export const STRINGS = [Str, GStringText];
/** A `char[]`, as its text. */
export const Chars = param('char[]', toText);

/** An item that Java casts to CharSequence. */
export function asCharSequence(value: Value): string {
  return value === null || isCharSequence(value)
    ? javaText(value)
    : failCast(value, classNamed('java.lang.CharSequence'));
}

/** A closure's result that Java casts to String. */
export function asString(value: Value): string | null {
  return typeof value === 'string' || value === null ? value : failCast(known(value), STRING);
}

export const stringArray = (items: Value[]): GArray => new GArray(STRING, items);

export function charArray(text: string): GArray {
  chargeItems(text.length * 4);
  const items = Array.from({ length: text.length }, (_, index) => new GCharacter(text.charCodeAt(index)));
  return new GArray(classNamed('char'), items);
}
