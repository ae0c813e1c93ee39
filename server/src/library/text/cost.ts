/** Work on text that is paid for before it is done. */
import { charge, chargeItems, chargeText } from '../../values/heap';

/** Pays for one pass over a text. */
export function scanned(text: string): string {
  charge(text.length >> 4);
  return text;
}

export function concat(left: string, right: string): string {
  chargeText(left.length + right.length);
  return left + right;
}

export function repeat(text: string, count: number): string {
  chargeText(text.length * count);
  return text.repeat(count);
}

const CHECK_EVERY_BITS = 16;

/** Adds to a text that grows by many small pieces, and asks for memory only now and then. */
export function extend(text: string, piece: string): string {
  const length = text.length + piece.length;
  if (length >> CHECK_EVERY_BITS === text.length >> CHECK_EVERY_BITS) charge(1 + (piece.length >> 5));
  else chargeText(length);
  return text + piece;
}

/** One string for each UTF-16 unit. */
export function unitsOf(text: string): string[] {
  chargeItems(text.length);
  return text.split('');
}

export function splitAt(text: string, separator: string | RegExp): string[] {
  chargeItems(text.length >> 1);
  return text.split(separator);
}

export function join(pieces: readonly string[], separator: string): string {
  chargeText(pieces.reduce((length, piece) => length + piece.length + separator.length, 0));
  return pieces.join(separator);
}
