/** The patterns of DateTimeFormatter and SimpleDateFormat, such as `yyyy-MM-dd'T'HH:mm`. */
import { chargeText } from '../../values/heap';
import { unsupported } from '../../values/signal';
import { DAYS, englishName, MONTHS } from './enums';
import { machineLocale } from './joda';

/** `weekday` is 1 for Monday, `half` is 1 after noon, and `offset` is in seconds. */
export type FieldName =
  | 'year'
  | 'month'
  | 'day'
  | 'dayOfYear'
  | 'weekday'
  | 'hour'
  | 'clockHour'
  | 'half'
  | 'minute'
  | 'second'
  | 'nano'
  | 'offset';
export type Fields = Partial<Record<FieldName, number>>;

interface Dialect {
  /** SimpleDateFormat's rules, rather than DateTimeFormatter's. */
  readonly isLegacy: boolean;
  /** Names are known only in a locale that the code gave. */
  readonly isEnglish: boolean;
}

interface Piece {
  readonly field: FieldName;
  readonly print: (value: number) => string;
  /** A regular expression without groups, and the value of what it matches. Absent where we can't parse it. */
  readonly read?: [source: string, value: (text: string) => number];
  /** For a number: its width where another number follows it directly. */
  readonly width?: number;
}

type Pattern = readonly (string | Piece)[];

const pad = (value: number, width: number): string => `${value}`.padStart(width, '0');
const unknownPattern = (): never => unsupported('this date pattern');

function numeric(field: FieldName, width: number, { isLegacy }: Dialect): Piece {
  if (!isLegacy && width > (field === 'dayOfYear' ? 3 : 2)) return unknownPattern();
  const digits = isLegacy || width === 1 ? '\\d{1,9}' : field === 'dayOfYear' ? `\\d{${width},3}` : '\\d\\d';
  return { field, width, print: (value) => pad(value, width), read: [digits, Number] };
}

function year(width: number, { isLegacy }: Dialect): Piece {
  const print = (value: number): string =>
    value < 1 || value > 9999 ? unknownPattern() : pad(width === 2 ? value % 100 : value, width);
  // SimpleDateFormat places a two-digit year by today's date.
  if (width === 2)
    return { field: 'year', print, read: isLegacy ? undefined : ['\\d\\d', (text) => 2000 + Number(text)] };
  return { field: 'year', width, print, read: width === 4 ? [isLegacy ? '\\d{1,9}' : '\\d{4}', Number] : undefined };
}

function named(field: FieldName, names: string[], first: number, { isEnglish }: Dialect): Piece {
  if (!isEnglish) return { field, print: machineLocale, read: ['', machineLocale] };
  return {
    field,
    print: (value) => names[value - first]!,
    read: [names.join('|'), (text) => names.indexOf(text) + first],
  };
}

function calendarName(field: FieldName, constants: string[], width: number, dialect: Dialect): Piece {
  return width > 4
    ? unknownPattern()
    : named(
        field,
        constants.map((name) => englishName(name, width === 4 ? Infinity : 3)),
        1,
        dialect,
      );
}

function fraction(width: number): Piece {
  if (width > 9) return unknownPattern();
  return {
    field: 'nano',
    print: (nano) => pad(nano, 9).slice(0, width),
    read: [`\\d{${width}}`, (text) => Number(text.padEnd(9, '0'))],
  };
}

function milliseconds(width: number): Piece {
  return {
    field: 'nano',
    width,
    print: (nano) => pad(Math.floor(nano / 1e6), width),
    read: ['\\d{1,9}', (text) => Number(text) * 1e6],
  };
}

/** `style` is 1 for `+01`, 2 for `+0100` and 3 for `+01:00`. */
function offset(style: number, { isLegacy }: Dialect, zero?: string): Piece {
  if (style > 3) return unknownPattern();
  const print = (seconds: number): string => {
    const minutes = Math.floor(Math.abs(seconds) / 60);
    if (minutes === 0 && zero) return zero;
    const rest = style === 1 && minutes % 60 === 0 ? '' : `${style === 3 ? ':' : ''}${pad(minutes % 60, 2)}`;
    return `${seconds < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}${rest}`;
  };
  const value = (text: string): number =>
    (text === zero ? 0 : Number(`${text[0]}60`) * (Number(text.slice(1, 3)) * 60 + Number(text.slice(3).slice(-2)))) +
    0;
  const minutes = [isLegacy ? '' : '(?:[0-5]\\d)?', '[0-5]\\d', ':[0-5]\\d'][style - 1]!;
  return { field: 'offset', print, read: [`${zero ? `${zero}|` : ''}[+-](?:0\\d|1[0-7])${minutes}`, value] };
}

const NUMERIC_LETTERS = new Map<string, FieldName>([
  ['d', 'day'],
  ['D', 'dayOfYear'],
  ['H', 'hour'],
  ['h', 'clockHour'],
  ['m', 'minute'],
  ['s', 'second'],
]);

function pieceFor(letter: string, width: number, dialect: Dialect): Piece {
  const field = NUMERIC_LETTERS.get(letter);
  if (field) return numeric(field, width, dialect);
  if (letter === 'y' || (letter === 'u' && !dialect.isLegacy)) return year(width, dialect);
  if (letter === 'M')
    return width < 3 ? numeric('month', width, dialect) : calendarName('month', MONTHS, width, dialect);
  if (letter === 'E') return calendarName('weekday', DAYS, width, dialect);
  if (letter === 'a' && width === 1) return named('half', ['AM', 'PM'], 0, dialect);
  if (letter === 'S') return dialect.isLegacy ? milliseconds(width) : fraction(width);
  if (letter === 'X') return offset(width, dialect, 'Z');
  if (letter === 'x' && !dialect.isLegacy) return offset(width, dialect);
  return letter === 'Z' && width < 4 ? offset(2, dialect) : unknownPattern();
}

export function compilePattern(source: string, dialect: Dialect): Pattern {
  chargeText(source.length * 32);
  return [...source.matchAll(/''|'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g)].map(([text, quoted, letter]) => {
    if (letter) return pieceFor(letter, text.length, dialect);
    if (quoted !== undefined) return quoted.replaceAll("''", "'");
    if (text === "''") return "'";
    return text === "'" || (!dialect.isLegacy && /[[\]{}#]/.test(text)) ? unknownPattern() : text;
  });
}

export function printPattern(pattern: Pattern, valueOf: (field: FieldName) => number): string {
  return pattern.map((piece) => (typeof piece === 'string' ? piece : piece.print(valueOf(piece.field)))).join('');
}

/** Undefined where the text does not have the pattern's plain form. Only SimpleDateFormat leaves a rest unread. */
export function readPattern(pattern: Pattern, text: string, { isLegacy }: Dialect): Fields | undefined {
  const fields: Fields = {};
  let at = 0;
  for (const [index, piece] of pattern.entries()) {
    if (typeof piece === 'string') {
      if (!text.startsWith(piece, at)) return undefined;
      at += piece.length;
      continue;
    }
    const [source, valueOf] = piece.read ?? unknownPattern();
    const next = pattern[index + 1];
    const abuts = piece.width !== undefined && typeof next === 'object' && next.read?.[0].startsWith('\\d');
    if (piece.field in fields || (abuts && !isLegacy && piece.width === 1)) return unknownPattern();
    const found = new RegExp(`^(?:${abuts ? `\\d{${piece.width}}` : source})`).exec(text.slice(at, at + 20))?.[0];
    if (found === undefined) return undefined;
    fields[piece.field] = valueOf(found);
    at += found.length;
  }
  return at === text.length || (isLegacy && /^[ T]/.test(text.slice(at))) ? fields : undefined;
}
