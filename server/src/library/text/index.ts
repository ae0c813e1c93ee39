import type { Table } from '../table';
import { builders } from './builders';
import { charsets } from './charsets';
import { conversions } from './conversions';
import { base64 } from './encodings/base64';
import { digests } from './encodings/digests';
import { escapes } from './encodings/escapes';
import { hex } from './encodings/hex';
import { urls } from './encodings/urls';
import { decimalFormats } from './format/decimal-format';
import { formatting } from './format/format';
import { messageFormats } from './format/message-format';
import { gstrings } from './gstrings';
import { joiners } from './joiner';
import { letterCase } from './letter-case';
import { lines } from './lines';
import { locales } from './locale';
import { normalizers } from './normalizer';
import { operators } from './operators';
import { padding } from './padding';
import { matchers } from './regex/matcher-methods';
import { patterns } from './regex/pattern-methods';
import { regexMethods } from './regex/text-methods';
import { replacing } from './replacing';
import { searching } from './searching';
import { slicing } from './slicing';
import { stringStatics } from './string-statics';
import { tokens } from './tokens';
import { units } from './units';
import { writers } from './writers';

export const text: Table[] = [
  base64,
  builders,
  charsets,
  conversions,
  decimalFormats,
  digests,
  escapes,
  formatting,
  gstrings,
  hex,
  joiners,
  letterCase,
  lines,
  locales,
  matchers,
  messageFormats,
  normalizers,
  operators,
  padding,
  patterns,
  regexMethods,
  replacing,
  searching,
  slicing,
  stringStatics,
  tokens,
  units,
  urls,
  writers,
].flat();
