import { stringHash } from '../../values/equality';
import { GObject, type Value } from '../../values/object';
import { fromOutside, unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { lazy } from '../lazy';
import { instanceParam, Str } from '../params';
import { methodsOn, staticsOn, type Table } from '../table';

export interface NumberSymbols {
  point: string;
  grouping: string;
}

export const US_SYMBOLS: NumberSymbols = { point: '.', grouping: ',' };

const SYMBOLS: [RegExp, NumberSymbols][] = [
  [/^(|en|en_(US|GB|CA|AU)|ja|ja_JP|ko|ko_KR|zh|zh_(CN|TW))$/, US_SYMBOLS],
  [/^(de|de_DE|it|it_IT|pt_BR|nl_NL)$/, { point: ',', grouping: '.' }],
  [/^(fr|fr_FR)$/, { point: ',', grouping: '\u202f' }],
];

export class Locale extends GObject {
  constructor(
    readonly language: string,
    readonly country = '',
  ) {
    super();
  }

  get type(): GClass {
    return classNamed('java.util.Locale');
  }

  get symbols(): NumberSymbols {
    const name = this.javaText();
    return SYMBOLS.find(([names]) => names.test(name))?.[1] ?? unsupported(`the number format of the locale ${name}`);
  }

  /** For changing case, which only three languages do in their own way. */
  requirePlainCase(): void {
    if (/^(tr|az|lt)$/.test(this.language)) unsupported(`upper and lower case in the locale ${this.language}`);
  }

  override equals(other: Value): boolean {
    return other instanceof Locale && other.javaText() === this.javaText();
  }

  override hashCode(): number {
    return stringHash(this.language + this.country.toLowerCase());
  }

  override javaText(): string {
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

export const AnyLocale = instanceParam('java.util.Locale', Locale);

function localeOf(language: string, country = ''): Locale {
  const isPlain =
    /^([a-z]{2,3})?$/i.test(language) && !/^(iw|in|ji|und)$/i.test(language) && /^([a-z]{2})?$/i.test(country);
  return isPlain ? new Locale(language.toLowerCase(), country.toUpperCase()) : unsupported('this locale');
}

const NAMED = `ROOT: ENGLISH:en US:en-US UK:en-GB CANADA:en-CA GERMAN:de GERMANY:de-DE FRENCH:fr FRANCE:fr-FR
  CANADA_FRENCH:fr-CA ITALIAN:it ITALY:it-IT JAPANESE:ja JAPAN:ja-JP KOREAN:ko KOREA:ko-KR CHINESE:zh CHINA:zh-CN
  PRC:zh-CN SIMPLIFIED_CHINESE:zh-CN TAIWAN:zh-TW TRADITIONAL_CHINESE:zh-TW`;

function forTag(tag: string): Locale {
  const [language = '', country, ...others] = tag.split('-');
  return others.length === 0 && (language || !tag) ? localeOf(language, country) : unsupported('this locale');
}

const namedLocales = NAMED.split(/\s+/).map((entry) => {
  const [name = '', tag = ''] = entry.split(':');
  return [name, lazy(() => forTag(tag))] as const;
});
const factories = [fn([Str], localeOf), fn([Str, Str], localeOf)];

export const locales: Table[] = [
  staticsOn('java.util.Locale', {
    ...constants(Object.fromEntries(namedLocales)),
    new: factories,
    of: factories,
    forLanguageTag: fn([Str], forTag),
    getDefault: fn([], () => fromOutside("it is the machine's locale")),
  }),
  methodsOn(AnyLocale, {
    getLanguage: pure([], (self) => self.language),
    getCountry: pure([], (self) => self.country),
    toLanguageTag: pure([], (self) => (self.language || 'und') + (self.country && `-${self.country}`)),
  }),
];
