/** URLEncoder and URLDecoder. */
import { illegalArgument } from '../../../values/errors';
import { chargeText } from '../../../values/heap';
import { fn } from '../../entries';
import { Str } from '../../params';
import { staticsOn, type Table } from '../../table';
import { type Charset, CHARSETS, UTF_8 } from '../charsets';
import { scanned } from '../cost';
import { hexOf } from './hex';

function encode(text: string, charset: Charset): string {
  chargeText(text.length * 9);
  return text
    .replace(/[^\w.* -]+/g, (run) => hexOf(charset.encode(run)).toUpperCase().replace(/../g, '%$&'))
    .replaceAll(' ', '+');
}

function decode(text: string, charset: Charset): string {
  if (/%(?![0-9a-f]{2})/i.test(scanned(text))) illegalArgument();
  const bytesOf = (run: string): Uint8Array => Uint8Array.from(run.slice(1).split('%'), (pair) => parseInt(pair, 16));
  return text.replaceAll('+', ' ').replace(/(?:%..)+/g, (run) => charset.decode(bytesOf(run)));
}

const withCharsets = (code: typeof encode) => [
  fn([Str], (text) => code(text, UTF_8)),
  ...CHARSETS.map((Wanted) => fn([Str, Wanted], code)),
];

export const urls: Table[] = [
  staticsOn('java.net.URLEncoder', { encode: withCharsets(encode) }),
  staticsOn('java.net.URLDecoder', { decode: withCharsets(decode) }),
];
