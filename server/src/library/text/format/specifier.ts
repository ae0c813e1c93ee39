/** Parses a format string of java.util.Formatter, and rejects what Java rejects before it looks at an argument. */
import { fail } from '../../../values/errors';
import { charge } from '../../../values/heap';
import { unsupported } from '../../../values/signal';

export interface Specifier {
  /** From 1; 0 for the next argument, and -1 for the same as before. */
  index: number;
  /** In Java's order. */
  flags: string;
  width: number | undefined;
  precision: number | undefined;
  /** In lower case. */
  conversion: string;
  isUpperCase: boolean;
  /** For a date or a time: the letter after `t`. */
  field: string | undefined;
}

const FLAG_ORDER = '-#+ 0,(<';
const SPECIFIER = /(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?(?:([tT])(?=[a-zA-Z%]))?([a-zA-Z%])/y;

export const formatError = (name: string, message?: string): never => fail(`java.util.${name}Exception`, message);

export function textOf({ index, flags, width, precision, conversion, isUpperCase, field }: Specifier): string {
  const position = index > 0 ? `${index}$` : '';
  const sizes = `${width ?? ''}${precision === undefined ? '' : `.${precision}`}`;
  return `%${flags}${position}${sizes}${isUpperCase ? conversion.toUpperCase() : conversion}${field ?? ''}`;
}

export function rejectFlags({ flags, conversion, field }: Specifier, rejected: string): void {
  const found = [...flags].filter((flag) => rejected.includes(flag)).join('');
  if (found) formatError('FormatFlagsConversionMismatch', `Conversion = ${field ?? conversion}, Flags = ${found}`);
}

const unknownConversion = (text: string): never => formatError('UnknownFormatConversion', `Conversion = '${text}'`);

function check(specifier: Specifier): void {
  const { flags, width, precision, conversion } = specifier;
  const needsWidth = (when: RegExp): void => {
    if (width === undefined && when.test(flags)) formatError('MissingFormatWidth', textOf(specifier));
  };
  const takesNoPrecision = (): void => {
    if (precision !== undefined) formatError('IllegalFormatPrecision', `${precision}`);
  };
  const illegalFlags = (): never => formatError('IllegalFormatFlags', `Flags = '${flags}'`);
  if ('bhs'.includes(conversion)) {
    if (conversion !== 's') rejectFlags(specifier, '#');
    needsWidth(/-/);
    rejectFlags(specifier, '+ 0,(');
  } else if ('ct'.includes(conversion)) {
    takesNoPrecision();
    rejectFlags(specifier, '#+ 0,(');
    needsWidth(/-/);
  } else if ('%n'.includes(conversion)) {
    takesNoPrecision();
    if (conversion === 'n' && width !== undefined) formatError('IllegalFormatWidth', `${width}`);
    if (flags !== '' && (conversion === 'n' || flags !== '-')) illegalFlags();
    needsWidth(/-/);
  } else {
    needsWidth(/[-0]/);
    if (/\+ |-.*0/.test(flags)) illegalFlags();
    if ('dox'.includes(conversion)) takesNoPrecision();
    rejectFlags(specifier, 'dg'.includes(conversion) ? '#' : conversion === 'a' ? ',(' : conversion === 'f' ? '' : ',');
  }
}

function size(digits: string | undefined): number | undefined {
  return digits === undefined
    ? undefined
    : digits.length > 9
      ? unsupported('a format with so large a number')
      : Number(digits);
}

function specifierOf([, position, written = '', width, precision, time, letter = '']: RegExpExecArray): Specifier {
  if (size(position) === 0) unsupported('a format with the argument index 0');
  const repeated = [...written.slice(0, FLAG_ORDER.length + 1)].find((flag, at) => written.indexOf(flag) < at);
  if (repeated) formatError('DuplicateFormatFlags', `Flags = '${repeated}'`);
  if (!time && !/[bhscxegaBHSCXEGAdofn%]/.test(letter)) unknownConversion(letter);
  const conversion = (time ?? letter).toLowerCase();
  const specifier = {
    index: written.includes('<') ? -1 : (size(position) ?? 0),
    flags: [...FLAG_ORDER].filter((flag) => written.includes(flag)).join(''),
    width: size(width),
    precision: size(precision),
    conversion,
    isUpperCase: conversion !== (time ?? letter),
    field: time ? letter : undefined,
  };
  check(specifier);
  return specifier;
}

function parse(template: string): (string | Specifier)[] {
  const parts: (string | Specifier)[] = [];
  let done = 0;
  for (let at = template.indexOf('%'); at >= 0; at = template.indexOf('%', done)) {
    charge(8);
    SPECIFIER.lastIndex = at + 1;
    const found = SPECIFIER.exec(template) ?? unknownConversion(template[at + 1] ?? '%');
    parts.push(template.slice(done, at), specifierOf(found));
    done = at + 1 + found[0].length;
  }
  parts.push(template.slice(done));
  return parts;
}

const MAX_CACHED = 200;
const MAX_CACHED_LENGTH = 1000;
const parsed = new Map<string, (string | Specifier)[]>();

export function partsOf(template: string): readonly (string | Specifier)[] {
  let parts = parsed.get(template);
  if (parts) return parts;
  parts = parse(template);
  if (parsed.size >= MAX_CACHED) parsed.clear();
  if (template.length <= MAX_CACHED_LENGTH) parsed.set(template, parts);
  return parts;
}
