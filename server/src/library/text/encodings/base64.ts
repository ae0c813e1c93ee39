/** Groovy's Base64 methods, and java.util.Base64. */
import type { GArray } from '../../../values/collections/array';
import { fail, illegalArgument } from '../../../values/errors';
import { chargeItems } from '../../../values/heap';
import { GObject } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { byteArray, Bytes } from '../../data/io/bytes';
import { decode } from '../../data/io/decode';
import { fn, pure } from '../../entries';
import { lazy } from '../../lazy';
import { Bool, instanceParam, Str } from '../../params';
import { methodsOn, overload, staticsOn, type Table } from '../../table';
import { UTF_8 } from '../charsets';
import { scanned } from '../cost';
import { STRINGS } from '../params';
import { EncodedText } from './encoded-text';
import { BYTE_ARRAYS } from './hex';

interface Style {
  isUrlSafe?: boolean;
  isUnpadded?: boolean;
  /** Lines of 76 characters. Groovy also ends a full last line. */
  lines?: 'groovy' | 'mime';
}

const LATIN_1 = 'ISO-8859-1';

function encode(bytes: Uint8Array, { isUrlSafe, isUnpadded, lines }: Style): string {
  let text = btoa(decode(bytes, LATIN_1));
  if (isUrlSafe) text = text.replaceAll('+', '-').replaceAll('/', '_');
  if (isUnpadded) text = text.replaceAll('=', '');
  return lines ? text.replace(lines === 'groovy' ? /.{76}/g : /.{76}(?!$)/g, '$&\r\n') : text;
}

const foreignTo = ({ isUrlSafe }: Style): RegExp => (isUrlSafe ? /[^\w=-]/g : /[^a-zA-Z0-9+/=]/g);

/** A last digit that completes no byte is dropped. */
function bytesOf(digits: string): Uint8Array {
  chargeItems(digits.length);
  const standard = digits.replaceAll('-', '+').replaceAll('_', '/');
  return Uint8Array.from(atob(digits.length % 4 === 1 ? standard.slice(0, -1) : standard), (byte) =>
    byte.charCodeAt(0),
  );
}

function decodeAsGroovy(text: string, style: Style): Uint8Array {
  const compact = scanned(text).replace(/[ \t\r\n]/g, '');
  const [foreign, misplaced] = [compact.search(foreignTo(style)), compact.search(/=[^=]/)];
  if (foreign >= 0 && (misplaced < 0 || foreign <= misplaced + 1)) {
    fail('java.lang.RuntimeException', 'bad character in base64 value');
  }
  if (misplaced >= 0) fail('java.lang.RuntimeException', '= character not at end of base64 value');
  return bytesOf(compact.replaceAll('=', ''));
}

function decodeAsJava(text: string, style: Style): Uint8Array {
  scanned(text);
  const compact = style.lines ? text.replace(foreignTo(style), '') : text;
  const digits = compact.replace(/={1,2}$/, '');
  const isComplete = digits.length % 4 !== 1 && (digits === compact || compact.length % 4 === 0);
  if (compact !== text && (text.length < 2 || text.includes('='))) {
    if (!/^[^=]+={0,2}\s*$/.test(text) || !isComplete) unsupported('malformed MIME Base64');
  }
  return isComplete && !digits.includes('=') && !foreignTo(style).test(digits) ? bytesOf(digits) : illegalArgument();
}

class Coder extends GObject {
  constructor(
    private readonly role: 'Encoder' | 'Decoder',
    readonly style: Style,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(`java.util.Base64$${this.role}`);
  }
}

const coder = (role: 'Encoder' | 'Decoder', style: Style) =>
  fn(
    [],
    lazy(() => new Coder(role, style)),
  );

const groovyEncoding = (styleOf: (flag: boolean) => Style) => [
  overload([], (run, self: GArray) => new EncodedText(run, 1, self, (bytes) => encode(bytes, styleOf(false)))),
  overload([Bool], (run, self: GArray, flag) => new EncodedText(run, 1, self, (bytes) => encode(bytes, styleOf(flag)))),
];

export const base64: Table[] = [
  methodsOn(BYTE_ARRAYS, {
    encodeBase64: groovyEncoding((isChunked) => (isChunked ? { lines: 'groovy' } : {})),
    encodeBase64Url: groovyEncoding((isPadded) => ({ isUrlSafe: true, isUnpadded: !isPadded })),
  }),
  methodsOn(STRINGS, {
    decodeBase64: pure([], (self) => byteArray(decodeAsGroovy(self, {}))),
    decodeBase64Url: pure([], (self) => byteArray(decodeAsGroovy(self, { isUrlSafe: true }))),
  }),
  staticsOn('java.util.Base64', {
    getEncoder: coder('Encoder', {}),
    getUrlEncoder: coder('Encoder', { isUrlSafe: true }),
    getMimeEncoder: coder('Encoder', { lines: 'mime' }),
    getDecoder: coder('Decoder', {}),
    getUrlDecoder: coder('Decoder', { isUrlSafe: true }),
    getMimeDecoder: coder('Decoder', { lines: 'mime' }),
  }),
  methodsOn(instanceParam('java.util.Base64$Encoder', Coder), {
    encodeToString: pure([Bytes], (self, bytes) => encode(bytes, self.style)),
    encode: pure([Bytes], (self, bytes) => byteArray(UTF_8.encode(encode(bytes, self.style)))),
    withoutPadding: pure([], (self) =>
      self.style.isUnpadded ? self : new Coder('Encoder', { ...self.style, isUnpadded: true }),
    ),
  }),
  methodsOn(instanceParam('java.util.Base64$Decoder', Coder), {
    decode: [
      pure([Str], (self, text) => byteArray(decodeAsJava(text, self.style))),
      pure([Bytes], (self, bytes) => byteArray(decodeAsJava(decode(bytes, LATIN_1), self.style))),
    ],
  }),
];
