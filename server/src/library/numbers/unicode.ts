/** Java's classes of characters, from the Unicode data of the JavaScript engine. */
import { unsupported } from '../../values/signal';
import { lazy } from '../lazy';

export const isCodePoint = (code: number): boolean => code >= 0 && code <= 0x10ffff;

/** A test of code points against the inside of a character class. It is compiled at its first use. */
function inClass(members: string): (code: number) => boolean {
  const pattern = lazy(() => new RegExp(`[${members}]`, 'u'));
  return (code) => isCodePoint(code) && pattern().test(String.fromCodePoint(code));
}

const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';
const IDENTIFIER_START = '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}';
const isSpaceChar = inClass('\\p{Z}');
const isControlSpace = inClass('\\t-\\r\\x1c-\\x1f');
const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];

/** The tests that take a char or a code point. */
export const CHARACTER_TESTS = {
  isDigit: inClass('\\p{Nd}'),
  isLetter: inClass('\\p{L}'),
  isLetterOrDigit: inClass('\\p{L}\\p{Nd}'),
  isLowerCase: inClass('\\p{Lowercase}'),
  isUpperCase: inClass('\\p{Uppercase}'),
  isWhitespace: (code: number) => isControlSpace(code) || (isSpaceChar(code) && !NO_BREAK_SPACES.includes(code)),
  isSpaceChar,
  isTitleCase: inClass('\\p{Lt}'),
  isDefined: inClass('\\P{Cn}'),
  isISOControl: inClass('\\p{Cc}'),
  isMirrored: inClass('\\p{Bidi_Mirrored}'),
  isIdentifierIgnorable: inClass(IGNORABLE),
  isJavaIdentifierStart: inClass(IDENTIFIER_START),
  isJavaIdentifierPart: inClass(`${IDENTIFIER_START}${IGNORABLE}\\p{Nd}\\p{Mc}\\p{Mn}`),
  isUnicodeIdentifierStart: inClass('\\p{ID_Start}\\u2e2f'),
  isUnicodeIdentifierPart: inClass(`\\p{ID_Continue}\\u2e2f${IGNORABLE}`),
};

export const CODE_POINT_TESTS = {
  isAlphabetic: inClass('\\p{Alphabetic}'),
  isIdeographic: inClass('\\p{Ideographic}'),
  isEmoji: inClass('\\p{Emoji}'),
  isEmojiComponent: inClass('\\p{Emoji_Component}'),
  isEmojiModifier: inClass('\\p{Emoji_Modifier}'),
  isEmojiModifierBase: inClass('\\p{Emoji_Modifier_Base}'),
  isEmojiPresentation: inClass('\\p{Emoji_Presentation}'),
  isExtendedPictographic: inClass('\\p{Extended_Pictographic}'),
  isValidCodePoint: isCodePoint,
  isBmpCodePoint: (code: number) => code >= 0 && code <= 0xffff,
  isSupplementaryCodePoint: (code: number) => code > 0xffff && isCodePoint(code),
};

/** Unicode's general categories, each at the number by which Java knows it. 17 is not used. */
export const CATEGORIES = `Cn:UNASSIGNED Lu:UPPERCASE_LETTER Ll:LOWERCASE_LETTER Lt:TITLECASE_LETTER Lm:MODIFIER_LETTER
  Lo:OTHER_LETTER Mn:NON_SPACING_MARK Me:ENCLOSING_MARK Mc:COMBINING_SPACING_MARK Nd:DECIMAL_DIGIT_NUMBER
  Nl:LETTER_NUMBER No:OTHER_NUMBER Zs:SPACE_SEPARATOR Zl:LINE_SEPARATOR Zp:PARAGRAPH_SEPARATOR Cc:CONTROL Cf:FORMAT
  Co:PRIVATE_USE Cs:SURROGATE Pd:DASH_PUNCTUATION Ps:START_PUNCTUATION Pe:END_PUNCTUATION Pc:CONNECTOR_PUNCTUATION
  Po:OTHER_PUNCTUATION Sm:MATH_SYMBOL Sc:CURRENCY_SYMBOL Sk:MODIFIER_SYMBOL So:OTHER_SYMBOL
  Pi:INITIAL_QUOTE_PUNCTUATION Pf:FINAL_QUOTE_PUNCTUATION`
  .split(/\s+/)
  .map((entry, index) => ({
    name: entry.slice(3),
    code: index < 17 ? index : index + 1,
    has: inClass(`\\p{${entry.slice(0, 2)}}`),
  }));

/** Java maps one character to one, where JavaScript may give several: `ß` stays `ß`. */
export function changeCase(code: number, to: 'toUpperCase' | 'toLowerCase'): number {
  if (!isCodePoint(code)) return code;
  const [first = '', ...others] = String.fromCodePoint(code)[to]();
  if (others.length === 0 || to === 'toLowerCase') return first.codePointAt(0)!;
  return code >= 0x1f80 && code <= 0x1fff ? unsupported('the upper case of a Greek letter with an iota below') : code;
}
