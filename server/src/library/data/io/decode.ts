/** Bytes to text, as Java decodes them. */
import { chargeText } from '../../../values/heap';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { param } from '../../params';

export const UTF_8 = 'UTF-8';

/** A java.nio.charset.Charset, as its name. */
export const CharsetName = param('java.nio.charset.Charset', javaText);

const REPLACEMENT = 0xfffd;
/** What windows-1252 has in place of the control characters from 0x80 on. */
const WINDOWS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** `strict` is for java.nio, which throws at a malformed byte where java.io puts in a replacement character. */
export function decode(bytes: Uint8Array, charset: string, strict = false): string {
  chargeText(bytes.length);
  const text = decodeIfValid(bytes, charset, strict);
  return text ?? unsupported(`a file that is not valid ${charset}, for which java.nio throws MalformedInputException`);
}

/** How Groovy reads a File without a charset: a byte order mark decides, and is left out. */
export function decodeGuessing(bytes: Uint8Array): string {
  const charset = markedCharset(bytes);
  return charset ? decode(bytes, charset).slice(1) : decode(bytes, UTF_8);
}

export function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return UTF_8;
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  return first === 0xfe && second === 0xff ? 'UTF-16BE' : undefined;
}

function decodeIfValid(bytes: Uint8Array, charset: string, strict: boolean): string | undefined {
  switch (charset.toUpperCase()) {
    case 'UTF-8':
    case 'UTF8':
      return decodeUnicode(bytes, UTF_8, strict);
    case 'UTF-16LE':
    case 'UTF-16BE':
      return decodeUnicode(bytes, charset, strict);
    case 'UTF-16':
      return decodeUnicode(bytes, markedCharset(bytes) === 'UTF-16LE' ? 'UTF-16LE' : 'UTF-16BE', strict)?.replace(
        /^\ufeff/,
        '',
      );
    case 'ISO-8859-1':
    case 'ISO8859-1':
    case 'ISO8859_1':
    case 'LATIN1':
      return decodeBytes(bytes, strict, (byte) => byte);
    case 'US-ASCII':
    case 'ASCII':
      return decodeBytes(bytes, strict, () => REPLACEMENT);
    case 'WINDOWS-1252':
    case 'CP1252':
      return decodeBytes(bytes, strict, (byte) => (byte < 0xa0 ? WINDOWS.charCodeAt(byte - 0x80) : byte));
    default:
      return unsupported(`the charset ${charset}`);
  }
}

/** Java and JavaScript put different numbers of replacement characters for some malformed input. */
function decodeUnicode(bytes: Uint8Array, charset: string, strict: boolean): string | undefined {
  const text = decodeNatively(bytes, charset, strict);
  const mayDiffer = !strict && text?.includes('\ufffd') && (charset !== UTF_8 || bytes.includes(0xed));
  return mayDiffer ? unsupported(`bytes that are not valid ${charset}`) : text;
}

function decodeNatively(bytes: Uint8Array, charset: string, fatal: boolean): string | undefined {
  try {
    return new TextDecoder(charset, { fatal, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function decodeBytes(bytes: Uint8Array, strict: boolean, beyondAscii: (byte: number) => number): string | undefined {
  const units = new Uint16Array(bytes).map((byte) => (byte < 0x80 ? byte : beyondAscii(byte)));
  if (strict && units.includes(REPLACEMENT)) return undefined;
  return decodeNatively(new Uint8Array(units.buffer), 'UTF-16LE', false);
}
