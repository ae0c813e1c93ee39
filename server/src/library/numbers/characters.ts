import { GCharacter } from '../../values/character';
import { illegalArgument } from '../../values/errors';
import { digitValue, isRadix } from '../../values/numbers/parse';
import { GByte } from '../../values/numbers/small';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { Int, param } from '../params';
import { type Methods, methodsOn, type Overload, staticsOn } from '../table';
import { Character } from './operators';
import { CATEGORIES, changeCase, CHARACTER_TESTS, CODE_POINT_TESTS, isCodePoint } from './unicode';

const Code = param('char', (value) => (value instanceof GCharacter ? value.code : undefined));

export const char = (code: number): GCharacter => new GCharacter(code & 0xffff);
export const isHigh = (code: number): boolean => code >> 10 === 0x36;
export const isLow = (code: number): boolean => code >> 10 === 0x37;

const ofCharOrCodePoint = (body: (code: number) => Value): Overload<null>[] => [fn([Code], body), fn([Int], body)];
const mapping = (map: (code: number) => number): Overload<null>[] => [
  fn([Code], (code) => char(map(code))),
  fn([Int], map),
];

function entries<T, Self>(source: Record<string, T>, make: (item: T) => Methods<Self>[string]): Methods<Self> {
  return Object.fromEntries(Object.entries(source).map(([name, item]) => [name, make(item)]));
}

function numericValue(code: number): number {
  const value = digitValue(code, 36);
  return value >= 0 || code < 0xb2 ? value : unsupported('the numeric value of this character');
}

/** The bidirectional types of ASCII. What is not listed is a neutral, of type 13. */
const DIRECTIONALITIES: [type: number, members: RegExp][] = [
  [0, /[a-z]/i],
  [3, /\d/],
  [4, /[+-]/],
  [5, /[#$%]/],
  [7, /[,./:]/],
  [12, /[ \f]/],
];

function directionality(code: number): GByte {
  if (code < 0 || code > 0x7f) return unsupported('the directionality of a character beyond ASCII');
  const type = DIRECTIONALITIES.find(([, members]) => members.test(textOf(code)))?.[0];
  if (type !== undefined || (code > 0x20 && code < 0x7f)) return new GByte(type ?? 13);
  if ([0x09, 0x0b, 0x1f].includes(code)) return new GByte(11);
  return new GByte([0x0a, 0x0d, 0x1c, 0x1d, 0x1e].includes(code) ? 10 : 9);
}

function titleCase(code: number): number {
  return code < 0x1c4 ? changeCase(code, 'toUpperCase') : unsupported('the title case of this character');
}

export function textOf(code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  return illegalArgument(`Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}

const { isDigit, isLetter, isLetterOrDigit, isLowerCase, isUpperCase, isWhitespace } = CHARACTER_TESTS;

export const characters = [
  methodsOn(Character, {
    ...entries({ isDigit, isLetter, isLetterOrDigit, isLowerCase, isUpperCase, isWhitespace }, (test) =>
      pure([], (self: GCharacter) => test(self.code)),
    ),
    toUpperCase: pure([], (self) => char(changeCase(self.code, 'toUpperCase'))),
    toLowerCase: pure([], (self) => char(changeCase(self.code, 'toLowerCase'))),
    charValue: pure([], (self) => self),
    asBoolean: pure([], (self) => self.truth()),
  }),
  staticsOn('java.lang.Character', {
    ...constants({
      MIN_VALUE: char(0),
      MAX_VALUE: char(0xffff),
      MIN_SURROGATE: char(0xd800),
      MAX_SURROGATE: char(0xdfff),
      MIN_HIGH_SURROGATE: char(0xd800),
      MAX_HIGH_SURROGATE: char(0xdbff),
      MIN_LOW_SURROGATE: char(0xdc00),
      MAX_LOW_SURROGATE: char(0xdfff),
      MIN_CODE_POINT: 0,
      MAX_CODE_POINT: 0x10ffff,
      MIN_SUPPLEMENTARY_CODE_POINT: 0x10000,
      MIN_RADIX: 2,
      MAX_RADIX: 36,
      SIZE: 16,
      BYTES: 2,
      TYPE: () => classNamed('char'),
      ...Object.fromEntries(CATEGORIES.map(({ name, code }) => [name, new GByte(code)])),
    }),
    ...entries(CHARACTER_TESTS, ofCharOrCodePoint),
    ...entries(CODE_POINT_TESTS, (test) => fn([Int], test)),
    isJavaLetter: fn([Code], CHARACTER_TESTS.isJavaIdentifierStart),
    isJavaLetterOrDigit: fn([Code], CHARACTER_TESTS.isJavaIdentifierPart),
    isSpace: fn([Code], (code) => ' \t\n\f\r'.includes(textOf(code))),
    new: fn([Code], char),
    valueOf: fn([Code], char),
    toString: [fn([Code], textOf), fn([Int], textOf)],
    hashCode: fn([Code], (code) => code),
    compare: fn([Code, Code], (left, right) => left - right),
    toUpperCase: mapping((code) => changeCase(code, 'toUpperCase')),
    toLowerCase: mapping((code) => changeCase(code, 'toLowerCase')),
    toTitleCase: mapping(titleCase),
    getType: ofCharOrCodePoint((code) => CATEGORIES.find(({ has }) => has(code))?.code ?? 0),
    getDirectionality: ofCharOrCodePoint(directionality),
    getNumericValue: ofCharOrCodePoint(numericValue),
    digit: [fn([Code, Int], digitValue), fn([Int, Int], digitValue)],
    forDigit: fn([Int, Int], (digit, radix) =>
      char(isRadix(radix) && digit >= 0 && digit < radix ? digit.toString(radix).charCodeAt(0) : 0),
    ),
    reverseBytes: fn([Code], (code) => char((code >> 8) | (code << 8))),
    isHighSurrogate: fn([Code], isHigh),
    isLowSurrogate: fn([Code], isLow),
    isSurrogate: fn([Code], (code) => isHigh(code) || isLow(code)),
    isSurrogatePair: fn([Code, Code], (high, low) => isHigh(high) && isLow(low)),
    highSurrogate: fn([Int], (code) => char((code >>> 10) + 0xd7c0)),
    lowSurrogate: fn([Int], (code) => char((code & 0x3ff) + 0xdc00)),
    toCodePoint: fn([Code, Code], (high, low) => ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000),
    charCount: fn([Int], (code) => (code > 0xffff ? 2 : 1)),
  }),
];
