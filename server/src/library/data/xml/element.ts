/** The tree that XmlSlurper reads, which paths select from. */
import { HashMap } from '../../../values/collections/hash-map';
import { filled, type GMap } from '../../../values/collections/map';
import { charge } from '../../../values/heap';
import { GObject, Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { join } from '../../text/cost';
import { isBlank, parseXml, type XmlSettings } from './parse';

export const slurperClass = (simpleName: string): GClass => classNamed(`groovy.xml.slurpersupport.${simpleName}`);

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The state of a whole tree: whoever holds one path into it can change all of it. */
export class XmlDocument extends Mutable {
  readonly attributeMaps: AttributeMap[] = [];
  /** The prefixes that the text or the script declared. */
  readonly hints = new Map<string, string>();

  constructor(readonly isNamespaceAware: boolean) {
    super();
  }

  get type(): GClass {
    return slurperClass('Node');
  }

  override parts(): Iterable<Value> {
    return this.attributeMaps;
  }
}

/** It keeps a namespaced attribute as `{uri}name`, and finds it as `prefix:name` too. */
class AttributeMap extends HashMap {
  constructor(private readonly hints: ReadonlyMap<string, string>) {
    super();
  }

  override get type(): GClass {
    return slurperClass('NamespaceAwareHashMap');
  }

  override clone(): GMap {
    return filled(new AttributeMap(this.hints), this);
  }

  override put(key: Value, value: Value): Value | undefined {
    const isText = typeof known(key) === 'string' && (known(value) === null || typeof value === 'string');
    return isText ? super.put(key, value) : unsupported('an attribute that is no String');
  }

  override get(key: Value): Value | undefined {
    const colon = typeof key === 'string' && !key.includes('{') ? key.indexOf(':') : -1;
    const uri = colon < 0 ? undefined : this.hints.get((key as string).slice(0, colon));
    return super.get(uri === undefined ? key : `{${uri}}${(key as string).slice(colon + 1)}`);
  }
}

export class Element extends GObject {
  readonly attributes: AttributeMap;
  readonly content: (Element | string)[] = [];

  constructor(
    readonly document: XmlDocument,
    readonly parent: Element | undefined,
    readonly name: string,
    readonly uri: string,
  ) {
    super();
    this.attributes = new AttributeMap(document.hints);
    document.attributeMaps.push(this.attributes);
  }

  get type(): GClass {
    return slurperClass('Node');
  }

  get children(): readonly (Element | string)[] {
    this.document.reading();
    charge(1 + this.content.length);
    return this.content;
  }

  get elements(): Element[] {
    return this.children.filter((child) => child instanceof Element);
  }

  get localText(): string[] {
    return this.children.filter((child) => typeof child === 'string');
  }

  get text(): string {
    return join(
      this.children.map((child) => (typeof child === 'string' ? child : child.text)),
      '',
    );
  }

  override storage(): Mutable {
    return this.document;
  }

  override parts(): Iterable<Value> {
    return [this.document];
  }
}

/** Returns the root. */
export function slurp(source: string, settings: XmlSettings): Element {
  const document = new XmlDocument(settings.namespaceAware);
  if (settings.namespaceAware) document.hints.set('xml', XML_NAMESPACE);
  let root: Element | undefined;
  let current: Element | undefined;
  parseXml(source, settings, {
    open({ local, uri }, attributes, namespaces) {
      const element = new Element(document, current, local, uri);
      for (const { uri, local, value } of attributes) element.attributes.put(uri ? `{${uri}}${local}` : local, value);
      for (const [prefix, declared] of namespaces) document.hints.set(prefix, declared);
      current?.content.push(element);
      root ??= element;
      current = element;
    },
    text(text) {
      if (settings.keepsIgnorableWhitespace ? text !== '' : !isBlank(text)) current!.content.push(text);
    },
    close: () => void (current = current!.parent),
  });
  return root!;
}
