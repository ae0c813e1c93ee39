import { stringHash } from '../../../values/equality';
import { GObject, type Value } from '../../../values/object';
import { classNamed, type GClass } from '../../../values/types';
import { Any, instanceParam, Str } from '../../params';
import { methodsOn, overload, staticsOn, type Table } from '../../table';

const QNAME = 'groovy.namespace.QName';
const NAMESPACE = 'groovy.xml.Namespace';

/** A name in a namespace. It also equals the texts `prefix:name` and `uri:name`. */
export class QName extends GObject {
  constructor(
    readonly uri: string,
    readonly local: string,
    readonly prefix = '',
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(QNAME);
  }

  /** As `equals`, but either half may be `*`, and a name without a prefix matches its bare text. */
  matches(other: Value): boolean {
    if (other instanceof QName) return [this.uri, '*'].includes(other.uri) && [this.local, '*'].includes(other.local);
    if (typeof other !== 'string') return false;
    const colon = other.lastIndexOf(':');
    if (colon < 0) return this.prefix === '' && other === this.local;
    return (
      [this.prefix, this.uri, '*'].includes(other.slice(0, colon)) && [this.local, '*'].includes(other.slice(colon + 1))
    );
  }

  override equals(other: Value): boolean {
    if (other instanceof QName) return other.uri === this.uri && other.local === this.local;
    return other === `${this.prefix}:${this.local}` || other === `${this.uri}:${this.local}`;
  }

  override hashCode(): number {
    return (Math.imul(stringHash(this.uri), 29) + stringHash(this.local)) | 0;
  }

  override javaText(): string {
    return this.uri === '' ? this.local : `{${this.uri}}${this.local}`;
  }
}

/** Each of its properties is a name in it. */
class Namespace extends GObject {
  constructor(
    private readonly uri: string,
    private readonly prefix: string,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(NAMESPACE);
  }

  override getProperty(name: string): Value | undefined {
    if (name === 'class' || name === 'metaClass') return undefined;
    if (name === 'uri' || name === 'prefix') return this[name];
    return new QName(this.uri, name, this.prefix);
  }
}

export const AnyQName = instanceParam(QNAME, QName);

export const qualifiedNames: Table[] = [
  staticsOn(QNAME, {
    new: [
      overload([Str], (_, __, local) => new QName('', local)),
      overload([Str, Str], (_, __, uri, local) => new QName(uri, local)),
      overload([Str, Str, Str], (_, __, uri, local, prefix) => new QName(uri, local, prefix)),
    ],
  }),
  staticsOn(NAMESPACE, {
    new: [
      overload([Str], (_, __, uri) => new Namespace(uri.trim(), '')),
      overload([Str, Str], (_, __, uri, prefix) => new Namespace(uri.trim(), prefix.trim())),
    ],
  }),
  methodsOn(AnyQName, {
    getLocalPart: overload([], (_, self) => self.local),
    getNamespaceURI: overload([], (_, self) => self.uri),
    getPrefix: overload([], (_, self) => self.prefix),
    getQualifiedName: overload([], (_, { prefix, local }) => (prefix === '' ? local : `${prefix}:${local}`)),
    matches: overload([Any], (_, self, other) => self.matches(other)),
  }),
];
