/** URIs and URLs, which are only text in parts. Nothing is ever fetched. */
import { GObject, type Value } from '../../../values/object';
import { fromOutside, unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { fn, pure } from '../../entries';
import { instanceParam, Str, Text } from '../../params';
import { methodsOn, staticsOn, type Table } from '../../table';
import { scanned } from '../../text/cost';
import { declined } from './outside';

const URI = 'java.net.URI';
const URL = 'java.net.URL';

const PLAIN = String.raw`[\w\-.~!$&'()*+,;=:%`;
const HOST = String.raw`(?:[a-zA-Z\d-]+\.)*[a-zA-Z][a-zA-Z\d-]*|(?:(?:1?\d?\d|2[0-4]\d|25[0-5])\.){3}(?:1?\d?\d|2[0-4]\d|25[0-5])`;
/** The addresses with a scheme and a host, which Java's two parsers read alike. */
const ORDINARY = new RegExp(
  String.raw`^([a-z][a-z\d+.-]*)://((?:(${PLAIN}]+)@)?(${HOST})(?::(\d{1,5}))?)(/${PLAIN}@/]*)?(?:\?(${PLAIN}@/?]*))?(?:#(${PLAIN}@/?]*))?$`,
);
const LONGEST = 4000;
const DEFAULT_PORTS = new Map([
  ['http', 80],
  ['https', 443],
  ['ftp', 21],
]);

type Parts = { port: number } & Record<'scheme' | 'authority' | 'host' | 'path', string> &
  Record<'user' | 'query' | 'fragment', string | null>;

function partsOf(text: string): Parts | undefined {
  const match = scanned(text).length > LONGEST || /%(?![\da-f]{2})/i.test(text) ? null : ORDINARY.exec(text);
  if (!match) return undefined;
  const [, scheme = '', authority = '', user = null, host = '', port = -1, path = '', query = null, fragment = null] =
    match;
  return /(^|\.)-|-(\.|$)/.test(host)
    ? undefined
    : { scheme, authority, user, host, port: Number(port), path, query, fragment };
}

class Address extends GObject {
  readonly type: GClass;
  readonly has: Parts;

  constructor(
    className: string,
    private readonly text: string,
  ) {
    super();
    this.type = classNamed(className);
    const parts = partsOf(text);
    const fits = parts && (className === URI || DEFAULT_PORTS.has(parts.scheme));
    this.has = fits ? parts : unsupported(`a ${this.type.simpleName} of this form`);
  }

  override javaText(): string {
    return this.text;
  }

  /** Case matters only in some parts, and two URLs are equal if their hosts resolve alike. */
  override equals(other: Value): boolean {
    if (!(other instanceof Address) || other.type !== this.type) return false;
    return other.text === this.text || unsupported(`comparing two ${this.type.simpleName}s`);
  }

  override hashCode(): number {
    return unsupported(`the hash code of a ${this.type.simpleName}`);
  }

  override compareTo(other: Value): number {
    return this.equals(other) ? 0 : unsupported(`the order of ${this.type.simpleName}s`);
  }
}

function decoded(part: string | null): string | null {
  if (part && /%[89a-f]/i.test(part)) unsupported('an escape beyond ASCII in a URI');
  return part && decodeURIComponent(part);
}

const raw = (name: keyof Parts) => pure([], ({ has }: Address) => has[name]);
const unescaped = (name: Exclude<keyof Parts, 'port'>) => pure([], ({ has }: Address) => decoded(has[name]));
const [AnyUri, AnyUrl] = [instanceParam(URI, Address), instanceParam(URL, Address)];
const toUri = (text: string): Address => new Address(URI, text);
const toUrl = (text: string): Address => new Address(URL, text);

export const addresses: Table[] = [
  methodsOn(Text, { toURI: pure([], toUri), toURL: pure([], toUrl) }),
  staticsOn(URI, { new: fn([Str], toUri), create: fn([Str], toUri) }),
  staticsOn(URL, { new: fn([Str], toUrl) }),
  methodsOn([AnyUri, AnyUrl], { getHost: raw('host'), getPort: raw('port') }),
  methodsOn(AnyUri, {
    getScheme: raw('scheme'),
    getAuthority: unescaped('authority'),
    getUserInfo: unescaped('user'),
    getPath: unescaped('path'),
    getQuery: unescaped('query'),
    getFragment: unescaped('fragment'),
    getRawPath: raw('path'),
    getRawQuery: raw('query'),
    isAbsolute: pure([], () => true),
    toURL: pure([], (self) => toUrl(self.javaText())),
  }),
  methodsOn(AnyUrl, {
    getProtocol: raw('scheme'),
    getAuthority: raw('authority'),
    getUserInfo: raw('user'),
    getPath: raw('path'),
    getQuery: raw('query'),
    getRef: raw('fragment'),
    getFile: pure([], ({ has: { path, query } }) => (query === null ? path : `${path}?${query}`)),
    getDefaultPort: pure([], ({ has }) => DEFAULT_PORTS.get(has.scheme)!),
    toURI: pure([], (self) => toUri(self.javaText())),
    ...declined<Address>(
      `openConnection openStream getContent getText getBytes readLines eachLine splitEachLine eachByte newReader
       withReader newInputStream withInputStream`,
      () => fromOutside('it reads from a URL'),
    ),
  }),
];
