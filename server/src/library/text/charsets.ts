import { stringHash } from '../../values/equality';
import { chargeText } from '../../values/heap';
import { GObject } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { declareClass, type GClass } from '../../values/types';
import { byteArray } from '../data/io/bytes';
import { decode } from '../data/io/decode';
import { constants, fn, pure } from '../entries';
import { instanceParam, param } from '../params';
import { methodsOn, staticsOn, type Table } from '../table';
import { STRINGS } from './params';

const LONE_SURROGATES = /\p{Cs}/gu;

export class Charset extends GObject {
  constructor(
    readonly name: string,
    readonly aliases: string[],
    private readonly bytesOf: (text: string) => Uint8Array,
  ) {
    super();
  }

  get type(): GClass {
    return declareClass(`sun.nio.cs.${this.name.replaceAll('-', '_')}`, 'java.nio.charset.Charset');
  }

  encode(text: string): Uint8Array {
    chargeText(text.length * 2);
    return this.bytesOf(text);
  }

  decode(bytes: Uint8Array): string {
    return decode(bytes, this.name);
  }

  override hashCode(): number {
    return stringHash(this.name);
  }

  override javaText(): string {
    return this.name;
  }
}

const QUESTION_MARK = 63;

const oneByte = (limit: number) => (text: string) =>
  Uint8Array.from(text, (character) => (character.charCodeAt(0) < limit ? character.charCodeAt(0) : QUESTION_MARK));

function twoBytes(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  const wellFormed = text.replace(LONE_SURROGATES, '\ufffd');
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, wellFormed.charCodeAt(i), isLittleEndian);
  return new Uint8Array(view.buffer);
}

export const UTF_8 = new Charset('UTF-8', ['UTF8'], (text) =>
  new TextEncoder().encode(text.replace(LONE_SURROGATES, '?')),
);

const STANDARD = [
  UTF_8,
  new Charset('UTF-16', ['UTF16', 'UTF_16'], (text) => twoBytes(text && `\ufeff${text}`, false)),
  new Charset('UTF-16BE', ['UTF_16BE'], (text) => twoBytes(text, false)),
  new Charset('UTF-16LE', ['UTF_16LE'], (text) => twoBytes(text, true)),
  new Charset('US-ASCII', ['ASCII'], oneByte(128)),
  new Charset('ISO-8859-1', ['ISO8859-1', 'ISO8859_1', 'ISO_8859_1', '8859_1', 'LATIN1'], oneByte(256)),
];

function charsetNamed(name: string): Charset {
  const wanted = name.toUpperCase();
  return (
    STANDARD.find((charset) => charset.name === wanted || charset.aliases.includes(wanted)) ??
    unsupported(`the charset ${name}`)
  );
}

const AnyCharset = instanceParam('java.nio.charset.Charset', Charset);
const NamedCharset = param('java.lang.String', (value) => charsetNamed(javaText(value)));
/** A charset or its name. */
export const CHARSETS = [AnyCharset, NamedCharset];

export const charsets: Table[] = [
  staticsOn(
    'java.nio.charset.StandardCharsets',
    constants(Object.fromEntries(STANDARD.map((charset) => [charset.name.replaceAll('-', '_'), charset]))),
  ),
  staticsOn('java.nio.charset.Charset', {
    forName: fn([NamedCharset], (charset) => charset),
    defaultCharset: fn([], () => UTF_8),
  }),
  methodsOn(AnyCharset, { name: pure([], javaText), displayName: pure([], javaText) }),
  methodsOn(STRINGS, {
    getBytes: [
      pure([], (self) => byteArray(UTF_8.encode(self))),
      ...CHARSETS.map((Wanted) => pure([Wanted], (self: string, charset) => byteArray(charset.encode(self)))),
    ],
  }),
];
