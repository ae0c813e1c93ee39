/** Java's named character classes, each defined by a class of JavaScript's regular expressions. */
import { unsupported } from '../../../values/signal';
import { isWhitespace } from '../characters';
import { CharSet } from './char-set';
import { FLAGS } from './flags';

const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';
const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';
const HEX = '\\p{Nd}\\p{Hex_Digit}';
const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

/** Without and with UNICODE_CHARACTER_CLASS. */
const POSIX = new Map([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['Alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['Punct', ['!-/:-@[-`{-~', '\\p{P}']],
  ['Graph', ['!-~', '^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}']],
  ['Print', [' -~', '^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}']],
  ['Blank', [' \\t', '\\p{Zs}\\t']],
  ['Cntrl', ['\\0-\\x1f\\x7f', '\\p{Cc}']],
  ['XDigit', ['0-9a-fA-F', HEX]],
  ['Space', ['\\t-\\r ', '\\p{White_Space}']],
]);

const CATEGORY = /^(L[Cultmo]?|M[nce]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;

const OTHERS = new Map([
  ['LD', '\\p{L}\\p{Nd}'],
  ['L1', '\\0-\\xff'],
  ['all', '^'],
  ['ASCII', '\\0-\\x7f'],
  ['javaLowerCase', '\\p{Lowercase}'],
  ['javaUpperCase', '\\p{Uppercase}'],
  ['javaTitleCase', '\\p{Lt}'],
  ['javaAlphabetic', '\\p{Alphabetic}'],
  ['javaIdeographic', '\\p{Ideographic}'],
  ['javaDigit', '\\p{Nd}'],
  ['javaDefined', '\\P{Cn}'],
  ['javaLetter', '\\p{L}'],
  ['javaLetterOrDigit', '\\p{L}\\p{Nd}'],
  ['javaJavaIdentifierStart', '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}'],
  ['javaJavaIdentifierPart', `\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`],
  ['javaIdentifierIgnorable', IGNORABLE],
  ['javaSpaceChar', '\\p{Z}'],
  ['javaISOControl', '\\p{Cc}'],
  ['javaMirrored', '\\p{Bidi_Mirrored}'],
]);

/** What may follow `Is`, in any case. */
const BINARY = new Map([
  ['ALPHABETIC', '\\p{Alphabetic}'],
  ['ASSIGNED', '\\P{Cn}'],
  ['CONTROL', '\\p{Cc}'],
  ['EMOJI', '\\p{Emoji}'],
  ['EMOJI_PRESENTATION', '\\p{Emoji_Presentation}'],
  ['EXTENDED_PICTOGRAPHIC', '\\p{Extended_Pictographic}'],
  ['HEXDIGIT', HEX],
  ['HEX_DIGIT', HEX],
  ['IDEOGRAPHIC', '\\p{Ideographic}'],
  ['LETTER', '\\p{L}'],
  ['LOWERCASE', '\\p{Lowercase}'],
  ['UPPERCASE', '\\p{Uppercase}'],
  ['TITLECASE', '\\p{Lt}'],
  ['PUNCTUATION', '\\p{P}'],
  ['WHITESPACE', '\\p{White_Space}'],
  ['WHITE_SPACE', '\\p{White_Space}'],
  ['WORD', WORD],
]);

const SCRIPT =
  /^(latin|greek|cyrillic|armenian|hebrew|arabic|devanagari|bengali|tamil|thai|georgian|hangul|hiragana|katakana|han|common)$/i;

const BLOCKS = new Map([
  ['BASICLATIN', '\\0-\\x7f'],
  ['LATIN-1SUPPLEMENT', '\\x80-\\xff'],
  ['COMBININGDIACRITICALMARKS', '\\u0300-\\u036f'],
  ['COMBINING_DIACRITICAL_MARKS', '\\u0300-\\u036f'],
  ['GREEK', '\\u0370-\\u03ff'],
  ['CYRILLIC', '\\u0400-\\u04ff'],
  ['HEBREW', '\\u0590-\\u05ff'],
  ['ARABIC', '\\u0600-\\u06ff'],
  ['HIRAGANA', '\\u3040-\\u309f'],
  ['KATAKANA', '\\u30a0-\\u30ff'],
  ['CJKUNIFIEDIDEOGRAPHS', '\\u4e00-\\u9fff'],
]);

const IGNORING_CASE = new Map([
  ['a-z', 'a-zA-Z'],
  ['A-Z', 'a-zA-Z'],
  ['\\p{Lowercase}', CASED],
  ['\\p{Uppercase}', CASED],
  ['\\p{Lt}', CASED],
]);

/** By the letter after the backslash: without and with UNICODE_CHARACTER_CLASS. */
const SHORTHANDS = new Map([
  ['d', POSIX.get('Digit')!],
  ['s', POSIX.get('Space')!],
  ['w', ['\\w', WORD]],
  ['h', [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000']],
  ['v', ['\\n-\\r\\x85\\u2028\\u2029']],
]);

const sets = new Map<string, CharSet>();

/** The set that is written `[members]` in JavaScript. */
export function setOf(members: string): CharSet {
  let set = sets.get(members);
  if (!set) {
    const native = new RegExp(`[${members}]`, 'u');
    set = new CharSet((code) => native.test(String.fromCodePoint(code)), !/\\p|^\^/i.test(members));
    sets.set(members, set);
  }
  return set;
}

const variant = ([ascii, unicode]: string[], flags: number): string =>
  (flags & FLAGS.UNICODE_CHARACTER_CLASS ? unicode : undefined) ?? ascii!;

/** `\d`, `\W` and their like. */
export function shorthandSet(letter: string, flags: number): CharSet | undefined {
  const variants = SHORTHANDS.get(letter.toLowerCase());
  if (!variants) return undefined;
  const set = setOf(variant(variants, flags));
  return letter < 'a' ? set.negated() : set;
}

function general(name: string, flags: number): string | undefined {
  if (CATEGORY.test(name)) return flags & FLAGS.CASE_INSENSITIVE && /^L[ult]/.test(name) ? '\\p{LC}' : `\\p{${name}}`;
  return POSIX.get(name)?.[0] ?? OTHERS.get(name);
}

const unicodePosix = (name: string): string | undefined =>
  [...POSIX].find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1][1];

const script = (name: string): string | undefined =>
  SCRIPT.test(name) ? `\\p{Script=${name[0]!.toUpperCase()}${name.slice(1).toLowerCase()}}` : undefined;

function membersOf(name: string, flags: number): string | undefined {
  const [, key, value = ''] = /^(Is|In|\w+=)?(.*)$/s.exec(name)!;
  if (key === undefined) {
    return (flags & FLAGS.UNICODE_CHARACTER_CLASS ? unicodePosix(name) : undefined) ?? general(name, flags);
  }
  if (key === 'Is')
    return BINARY.get(value.toUpperCase()) ?? unicodePosix(value) ?? general(value, flags) ?? script(value);
  if (/^(In|blk=|block=)$/i.test(key)) return BLOCKS.get(value.toUpperCase());
  if (/^(sc|script)=$/i.test(key)) return script(value);
  return /^(gc|general_category)=$/i.test(key) ? general(value, flags) : undefined;
}

/** `\p{name}` */
export function propertySet(name: string, flags: number): CharSet {
  if (name === 'javaWhitespace') return new CharSet(isWhitespace);
  const members = membersOf(name, flags) ?? unsupported(`the character class \\p{${name}}`);
  return setOf((flags & FLAGS.CASE_INSENSITIVE ? IGNORING_CASE.get(members) : undefined) ?? members);
}
