import type { Value } from '../object';
import { type Cursor, cursorOver, Walk } from './cursor';

/** How Groovy iterates over any value: null has no items, a string has characters, a map has entries. */
export function cursorOf(source: Value): Cursor {
  if (source === null) return cursorOver([]);
  if (typeof source === 'string') return cursorOver(source);
  return typeof source === 'object' && source.cursor ? source.cursor() : cursorOver([source]);
}

export function iterate(source: Value): Iterable<Value> {
  return new Walk(cursorOf(source));
}
