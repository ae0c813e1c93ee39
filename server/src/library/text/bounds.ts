/** Java's checks of positions in a text. */
import { fail } from '../../values/errors';

export const STRING_INDEX = 'java.lang.StringIndexOutOfBoundsException';
export const INDEX = 'java.lang.IndexOutOfBoundsException';

export function checkIndex(index: number, length: number): number {
  return index >= 0 && index < length ? index : fail(STRING_INDEX, `Index ${index} out of bounds for length ${length}`);
}

export function checkRange(from: number, to: number, length: number, exception = STRING_INDEX): void {
  if (from < 0 || from > to || to > length)
    fail(exception, `Range [${from}, ${to}) out of bounds for length ${length}`);
}

export function substring(text: string, from: number, to = text.length, exception = STRING_INDEX): string {
  checkRange(from, to, text.length, exception);
  return text.slice(from, to);
}

interface Sliceable<T> {
  length: number;
  slice(from: number, to: number): T;
}

/** A part given by its start and its length. */
export function counted<T extends Sliceable<T>>(whole: T, offset: number, count: number, exception = STRING_INDEX): T {
  if (offset < 0 || count < 0 || offset + count > whole.length) fail(exception);
  return whole.slice(offset, offset + count);
}
