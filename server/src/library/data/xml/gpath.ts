/** XmlSlurper's results. Each is a lazy path: it selects anew whenever it is looked at. */
import type { GClosure } from '../../../values/closure';
import type { Cursor } from '../../../values/collections/cursor';
import { GIterator } from '../../../values/collections/iterator';
import { stringHash } from '../../../values/equality';
import { charge } from '../../../values/heap';
import { GObject, type Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { truth } from '../../../values/truth';
import { declareClass, type GClass } from '../../../values/types';
import { join } from '../../text/cost';
import { textOfCode } from '../captured-text';
import { type Element, slurperClass, type XmlDocument } from './element';
import { LookAhead } from './look-ahead';

/** What a path hands on to those that are made from it. */
interface Scope {
  readonly document: XmlDocument;
  /** The prefixes that `declareNamespace` has given it. */
  readonly namespaces: ReadonlyMap<string, string>;
}

type Item = NodeChild | Attribute;

export abstract class GPathResult extends GObject {
  constructor(
    public scope: Scope,
    readonly name: string,
    /** The path that it selects from. */
    readonly source?: GPathResult,
  ) {
    super();
  }

  protected abstract select(): Iterable<Item>;

  get size(): number {
    return this.list().length;
  }

  get text(): string {
    return join(
      this.list().map((item) => item.text),
      '',
    );
  }

  get parent(): GPathResult {
    return unsupported(`the parent of ${this.type.simpleName}`);
  }

  override get active(): boolean {
    return this.source?.active ?? false;
  }

  override get equalString(): string {
    return this.text;
  }

  items(): LookAhead<Item> {
    this.scope.document.reading();
    return new LookAhead(this.select());
  }

  list(): Item[] {
    return [...this.items()];
  }

  *childElements(): Iterable<Element> {
    for (const item of this.items())
      yield* item instanceof NodeChild ? item.element.elements : unsupported("an attribute's children");
  }

  findAll(test: GClosure): GPathResult {
    return new Filtered(this, test);
  }

  /** What `find` gives when nothing fits. */
  nothing(): GPathResult {
    return new NoChildren(this.scope, this.name);
  }

  descendants(order: 'depthFirst' | 'breadthFirst'): GIterator {
    const type = declareClass(
      `groovy.xml.slurpersupport.GPathResult$${order === 'depthFirst' ? 3 : 4}`,
      'java.util.Iterator',
    );
    return new GIterator(new LookAhead(this[order]()), [this], type);
  }

  override getProperty(name: string): Value {
    if (name === '..') return this.parent;
    if (name === '**') return this.descendants('depthFirst');
    if (name.startsWith('@')) return new Attributes(this.scope, name.slice(1), this);
    const colon = this.scope.document.isNamespaceAware ? name.indexOf(':') : -1;
    return new NodeChildren(this, name.slice(colon + 1), colon < 0 ? '*' : name.slice(0, colon));
  }

  override getAttribute(name: string): Value {
    return new Attributes(this.scope, name, this);
  }

  override setProperty(): never {
    return unsupported('changing slurped XML');
  }

  override cursor(): Cursor {
    return this.items();
  }

  override equals(other: Value): boolean {
    return other !== null && this.text === javaText(other);
  }

  override hashCode(): number {
    return stringHash(this.text);
  }

  override javaText(): string {
    return this.active ? textOfCode(() => this.text) : this.text;
  }

  override storage(): Mutable {
    return this.scope.document;
  }

  override parts(): Iterable<Value> {
    return [this.source ?? this.scope.document];
  }

  private *depthFirst(): Iterable<Item> {
    for (const item of this.items()) {
      for (const pending = [item]; pending.length > 0;) {
        const next = pending.pop()!;
        yield next;
        for (const element of [...next.childElements()].reverse()) pending.push(new NodeChild(this.scope, element));
      }
    }
  }

  private *breadthFirst(): Iterable<Item> {
    const queue = this.list();
    for (const item of queue) {
      yield item;
      for (const element of item.childElements()) queue.push(new NodeChild(this.scope, element));
    }
  }
}

/** A path to exactly one thing. */
abstract class Single extends GPathResult {
  protected select(): Iterable<Item> {
    return [this as Single as Item];
  }

  override findAll(test: GClosure): GPathResult {
    return truth(test.call(this)) ? this : this.nothing();
  }

  override nothing(): GPathResult {
    return new NoChildren(this.scope, '');
  }
}

export class NodeChild extends Single {
  constructor(
    scope: Scope,
    readonly element: Element,
  ) {
    super(scope, element.name);
  }

  get type(): GClass {
    return slurperClass('NodeChild');
  }

  override get text(): string {
    return this.element.text;
  }

  override get parent(): GPathResult {
    return this.element.parent ? new NodeChild(this.scope, this.element.parent) : this;
  }
}

class Attribute extends Single {
  constructor(
    scope: Scope,
    name: string,
    private readonly value: string,
  ) {
    super(scope, name);
  }

  get type(): GClass {
    return slurperClass('Attribute');
  }

  override get text(): string {
    return this.value;
  }
}

class NoChildren extends GPathResult {
  get type(): GClass {
    return slurperClass('NoChildren');
  }

  override findAll(): GPathResult {
    return this;
  }

  /** Every other path is true, even one that selects nothing. */
  override truth(): boolean {
    return false;
  }

  protected select(): Iterable<Item> {
    return [];
  }
}

/** A path to any number of things. It remembers its size. */
abstract class Several extends GPathResult {
  declare readonly source: GPathResult;
  private knownSize: number | undefined;

  override get size(): number {
    return (this.knownSize ??= this.list().length);
  }
}

class NodeChildren extends Several {
  constructor(
    source: GPathResult,
    name: string,
    private readonly prefix: string,
  ) {
    super(source.scope, name, source);
  }

  get type(): GClass {
    return slurperClass('NodeChildren');
  }

  override get parent(): GPathResult {
    return this.source;
  }

  protected *select(): Iterable<Item> {
    const { name, prefix, scope } = this;
    const uri = prefix === '' ? '' : scope.namespaces.get(prefix);
    for (const element of this.source.childElements()) {
      charge(1);
      if (name === '*' || (element.name === name && (prefix === '*' || element.uri === uri)))
        yield new NodeChild(scope, element);
    }
  }
}

class Attributes extends Several {
  get type(): GClass {
    return slurperClass('Attributes');
  }

  protected *select(): Iterable<Item> {
    for (const item of this.source.items()) {
      if (!(item instanceof NodeChild)) return unsupported("an attribute's attributes");
      const value = item.element.attributes.get(this.name) ?? null;
      if (value !== null) yield new Attribute(this.scope, this.name, javaText(value));
    }
  }
}

class Filtered extends Several {
  constructor(
    source: GPathResult,
    private readonly test: GClosure,
  ) {
    super(source.scope, source.name, source);
  }

  get type(): GClass {
    return slurperClass(selectsAttributes(this.source) ? 'FilteredAttributes' : 'FilteredNodeChildren');
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return [this.source, this.test];
  }

  protected *select(): Iterable<Item> {
    for (const item of this.source.items()) if (truth(this.test.call(item))) yield item;
  }
}

export const selectsAttributes = (path: GPathResult): boolean => path.type.isSubtypeOf(slurperClass('Attributes'));

export const rootPath = (root: Element): NodeChild =>
  new NodeChild({ document: root.document, namespaces: new Map() }, root);
