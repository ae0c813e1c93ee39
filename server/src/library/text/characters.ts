/** Java's rules for single characters, where they are not JavaScript's. */
import { chargeItems } from '../../values/heap';

export const isHighSurrogate = (code: number): boolean => (code & 0xfffffc00) === 0xd800;
export const isLowSurrogate = (code: number): boolean => (code & 0xfffffc00) === 0xdc00;
export const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);

export function codePointBefore(text: string, index: number): number {
  const last = text.charCodeAt(index - 1);
  return isLowSurrogate(last) && isHighSurrogate(text.charCodeAt(index - 2)) ? text.codePointAt(index - 2)! : last;
}

/** `Character.isWhitespace`, to which a no-break space is none. */
export function isWhitespace(code: number): boolean {
  if (code < 0x1680) return (code >= 9 && code <= 13) || (code >= 28 && code <= 32);
  if (code >= 0x2000 && code <= 0x200a) return code !== 0x2007;
  return code === 0x1680 || code === 0x2028 || code === 0x2029 || code === 0x205f || code === 0x3000;
}

/** `Character.toUpperCase`, which maps one character to one: `ß` stays. */
export function upperCaseOf(code: number): number {
  if (code < 128) return code >= 97 && code <= 122 ? code - 32 : code;
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return code + 9;
  const upper = String.fromCodePoint(code).toUpperCase();
  return upper.length === widthOf(code) ? upper.codePointAt(0)! : code;
}

export function lowerCaseOf(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}

/** Two characters are equal but for case when this is the same for both. */
export const folded = (code: number): number => lowerCaseOf(upperCaseOf(code));

/** Surrogate pairs keep their order. */
export function reversed(text: string): string {
  chargeItems(text.length);
  return [...text].reverse().join('');
}
