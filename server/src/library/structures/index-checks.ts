/** The JDK's checks of an index or a span against a length. */
import { fail } from '../../values/errors';

const outside = (span: string, length: number): never =>
  fail('java.lang.IndexOutOfBoundsException', `Range [${span}) out of bounds for length ${length}`);

export function checkFromToIndex(from: number, to: number, length: number): number {
  return from < 0 || from > to || to > length ? outside(`${from}, ${to}`, length) : from;
}

export function checkFromIndexSize(from: number, size: number, length: number): number {
  return from < 0 || size < 0 || from + size > length ? outside(`${from}, ${from} + ${size}`, length) : from;
}
