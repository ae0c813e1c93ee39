/** The digits of numbers, for both of Java's number formats. */
import { charge } from '../../../values/heap';
import { BigDecimal } from '../../../values/numbers/big-decimal';
import { doubleText } from '../../../values/numbers/floating-text';
import { repeat } from '../cost';

/** Java formats a double from its shortest text, not from its exact value. */
export const shortestDecimal = (value: number): BigDecimal => BigDecimal.read(doubleText(value));

/** The digits before and after the point, of a number whose scale is not negative. */
export function wholeAndFraction({ digits, scale }: BigDecimal): [string, string] {
  const padded = repeat('0', Math.max(scale + 1 - digits.length, 0)) + digits;
  return [padded.slice(0, padded.length - scale), padded.slice(padded.length - scale)];
}

export function grouped(digits: string, separator: string, size = 3): string {
  charge(digits.length >> 2);
  let text = digits.slice(0, digits.length % size || size);
  for (let at = text.length; at < digits.length; at += size) text += separator + digits.slice(at, at + size);
  return text;
}
