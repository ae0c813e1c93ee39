/** Reads numbers as Java's `parseInt`, `parseDouble` and the constructors of BigInteger and BigDecimal do. */
import { fail } from '../errors';
import { chargeText } from '../heap';
import { unsupported } from '../signal';
import { BigDecimal } from './big-decimal';
import { nearestFloat } from './convert';
import { chargeBits } from './magnitude';
import { fitsInt } from './number';

export const numberFormatError = (message?: string | null): never => fail('java.lang.NumberFormatException', message);

export const isRadix = (radix: number): boolean => radix >= 2 && radix <= 36;

export function badNumber(text: string, radix = 10): never {
  return numberFormatError(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

const isDecimalDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Java's `Character.digit`: -1 for what is no digit in that radix. */
export function digitValue(code: number, radix: number): number {
  const narrow = code >= 0xff21 && code <= 0xff5a ? code - 0xfee0 : code;
  let value = narrow >= 0 && narrow < 128 ? parseInt(String.fromCharCode(narrow), 36) : NaN;
  if (narrow >= 128 && narrow <= 0x10ffff && isDecimalDigit(code)) {
    // Unicode keeps the digits of each script in one run of ten, from zero.
    let zero = code;
    while (isDecimalDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return isRadix(radix) && value < radix ? value : -1;
}

/** A whole number with an optional sign, or undefined if the text is none. */
export function readWhole(text: string, radix: number): bigint | undefined {
  chargeBits(text.length * 3);
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const digits = text.replace(/^[+-]/, '');
  let value = 0n;
  for (let i = 0; i < digits.length; i++) {
    const digit = digitValue(digits.charCodeAt(i), radix);
    if (digit < 0) return undefined;
    chargeBits(i);
    value = value * BigInt(radix) + BigInt(digit);
  }
  if (digits === '') return undefined;
  return text.startsWith('-') ? -value : value;
}

export function checkRadix(radix: number): void {
  if (radix < 2) numberFormatError(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) numberFormatError(`radix ${radix} greater than Character.MAX_RADIX`);
}

/** As `parseByte`, `parseShort`, `parseInt` or `parseLong`, by the number of bits. */
export function parseWhole(text: string | null, radix: number, bits: number): bigint {
  if (text === null) return numberFormatError('Cannot parse null string');
  checkRadix(radix);
  const value = readWhole(text, radix);
  if (value === undefined || BigInt.asIntN(Math.max(bits, 32), value) !== value) return badNumber(text, radix);
  if (BigInt.asIntN(bits, value) !== value)
    return numberFormatError(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value;
}

export function parseBigInteger(text: string, radix = 10): bigint {
  if (!isRadix(radix)) return numberFormatError('Radix out of range');
  const value = readWhole(text, radix);
  if (value !== undefined) return value;
  if (/^.+[+-]/s.test(text)) return numberFormatError('Illegal embedded sign character');
  if (/^[+-]?$/.test(text)) return numberFormatError('Zero length BigInteger');
  // Java reads the digits in groups, and names the group that fails.
  const digits = text.replace(/^[+-]?0*/, '');
  return radix === 10 && digits.length <= 9 ? badNumber(digits) : numberFormatError();
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

export function parseBigDecimal(source: string): BigDecimal {
  chargeText(source.length);
  const text = source.replace(/[^\0-\x7f]/g, (char) => {
    const digit = digitValue(char.charCodeAt(0), 10);
    return digit < 0 ? char : `${digit}`;
  });
  if (DECIMAL.test(text)) {
    const value = BigDecimal.read(text);
    return fitsInt(value.scale) ? value : numberFormatError();
  }
  const stray = /^[+-]?\d*(?:\.\d*)?([^eE\d])/s.exec(text.replace(/^[+-]/, '0'))?.[1];
  if (/^[+-]?\d*\.\d*\./.test(text)) return numberFormatError('Character array contains more than one decimal point.');
  if (stray === undefined || stray === '.') return numberFormatError(text === '' ? null : undefined);
  if (source.length > 18) return numberFormatError();
  return numberFormatError(
    `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
  );
}

/** The text without Java's white space and type suffix, if JavaScript then reads it as Java does. */
function floatingText(source: string): string {
  chargeText(source.length);
  const text = source.replace(/^[\0- ]+/, '').replace(/(?<![\0- ])[\0- ]+$/, '');
  const digits = text.replace(/[dDfF]$/, '');
  if (DECIMAL.test(digits)) return digits;
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return text;
  if (/^[+-]?0x/i.test(text))
    return /p/i.test(text) ? unsupported('a hexadecimal floating-point number') : badNumber(source);
  if (text === '') return numberFormatError('empty String');
  return /^[+-]?\d*\.\d*\./.test(text) ? numberFormatError('multiple points') : badNumber(source);
}

export const parseDouble = (text: string): number => Number(floatingText(text));

export function parseFloat(source: string): number {
  const text = floatingText(source);
  return nearestFloat(Number(text), () => BigDecimal.read(text));
}
