/** String's constructors and static methods. */
import type { GArray } from '../../values/collections/array';
import { iterate } from '../../values/collections/iterate';
import { GObject, type Value } from '../../values/object';
import { javaText } from '../../values/text';
import { Bytes } from '../data/io/bytes';
import { fn } from '../entries';
import { Any, AnyIterable, Int, nullable, param, rest, Str, Text } from '../params';
import { staticsOn } from '../table';
import { counted } from './bounds';
import { fromCodePoint } from './builders';
import { CHARSETS, UTF_8 } from './charsets';
import { join } from './cost';
import { asCharSequence, BuilderText, Chars } from './params';

const CodePoints = param('int[]', (value) => (value as GArray).items as number[]);

const ofChars = [fn([Chars], (text) => text), fn([Chars, Int, Int], counted<string>)];

function valueOf(value: Value): string | null {
  const own = value instanceof GObject ? value.ownText?.() : undefined;
  return own === null ? null : javaText(own ?? value);
}

export const stringStatics = staticsOn('java.lang.String', {
  new: [
    fn([], () => ''),
    fn([Str], (text) => text),
    fn([BuilderText], (text) => text),
    ...ofChars,
    fn([CodePoints, Int, Int], (codes, offset, count) => join(counted(codes, offset, count).map(fromCodePoint), '')),
    fn([Bytes], (bytes) => UTF_8.decode(bytes)),
    fn([Bytes, Int, Int], (bytes, offset, count) => UTF_8.decode(counted(bytes, offset, count))),
    ...CHARSETS.flatMap((Charset) => [
      fn([Bytes, Charset], (bytes, charset) => charset.decode(bytes)),
      fn([Bytes, Int, Int, Charset], (bytes, offset, count, charset) => charset.decode(counted(bytes, offset, count))),
    ]),
  ],
  valueOf: [fn([Any], valueOf), ...ofChars],
  copyValueOf: ofChars,
  join: [
    fn([Text, rest(nullable(Text))], (separator, pieces) => join(pieces.map(javaText), separator)),
    fn([Text, AnyIterable], (separator, items) => join(Array.from(iterate(items), asCharSequence), separator)),
  ],
});
