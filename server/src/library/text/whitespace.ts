import { charge } from '../../values/heap';
import { isWhitespace } from './characters';

type Test = (code: number) => boolean;

/** What `trim` takes off. */
export const isSpaceOrControl: Test = (code) => code <= 32;

export function indentOf(text: string, isBlank: Test = isWhitespace): number {
  let start = 0;
  while (start < text.length && isBlank(text.charCodeAt(start))) start++;
  charge(start >> 4);
  return start;
}

export function stripTrailing(text: string, isBlank: Test = isWhitespace): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  charge((text.length - end) >> 4);
  return text.slice(0, end);
}

export const stripLeading = (text: string): string => text.slice(indentOf(text));
export const strip = (text: string): string => stripTrailing(stripLeading(text));
export const trim = (text: string): string =>
  stripTrailing(text.slice(indentOf(text, isSpaceOrControl)), isSpaceOrControl);
export const isBlank = (text: string): boolean => indentOf(text) === text.length;
