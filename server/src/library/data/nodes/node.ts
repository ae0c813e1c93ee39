/** groovy.util.Node and NodeList, whose properties select children and attributes. */
import { ArrayList } from '../../../values/collections/array-list';
import { GCollection, GList } from '../../../values/collections/collection';
import type { Cursor } from '../../../values/collections/cursor';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { filled, type GMap } from '../../../values/collections/map';
import { equals } from '../../../values/equality';
import { nullPointer } from '../../../values/errors';
import { chargeItems, chargeText } from '../../../values/heap';
import { isNumeric } from '../../../values/numbers/number';
import { Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { extend } from '../../text/cost';
import { descend } from '../nesting';
import { QName } from './qname';

export class Node extends Mutable {
  private above: Node | null = null;

  /** A node that is given a parent is added to it. */
  constructor(
    parent: Node | null,
    readonly name: Value,
    readonly attributes: GMap | null = new LinkedHashMap(),
    private content: Value = new NodeList(),
  ) {
    super();
    parent?.append(this);
  }

  get type(): GClass {
    return classNamed('groovy.util.Node');
  }

  get parent(): Node | null {
    this.reading();
    return this.above;
  }

  set parent(parent: Node | null) {
    this.writing();
    this.above = parent;
  }

  get value(): Value {
    this.reading();
    return this.content;
  }

  set value(value: Value) {
    this.writing();
    this.content = value;
  }

  /** Its value itself if that is a list, and else a list that is made for the caller. */
  get children(): GList {
    const value = known(this.value);
    return value instanceof GList ? value : new NodeList(value === null ? [] : [value]);
  }

  append(child: Node): boolean {
    if (known(this.value) === null) unsupported('adding to a Node whose value is null');
    if (!(this.value instanceof GList)) this.value = this.children;
    child.parent = this;
    return this.children.add(child);
  }

  text(depth = 0): string {
    const value = known(this.value);
    if (value === null || typeof value === 'string' || isNumeric(value)) return javaText(value);
    if (value instanceof GCollection) return textOfItems(value, descend(depth));
    return unsupported('the text of a Node with such a value');
  }

  named(matches: (name: Value) => boolean): NodeList {
    return new NodeList(
      this.children.toArray().filter((child) => known(child) instanceof Node && matches(known((child as Node).name))),
    );
  }

  /** Texts are included, but not one that is all of a descendant's content. */
  depthFirst(preorder = true): NodeList {
    const rest = descendantsOf(this, preorder, 0);
    return new NodeList(preorder ? [this, ...rest] : [...rest, this]);
  }

  copy(depth = 0): Node {
    const { attributes, value } = this;
    const content = known(value) instanceof NodeList ? (value as NodeList).clone(descend(depth)) : value;
    return new Node(null, this.name, filled(new LinkedHashMap(), attributes ?? nullPointer()), content);
  }

  override getProperty(name: string): Value {
    if (name.startsWith('@')) return this.getAttribute(name.slice(1));
    if (name === '..') return this.parent;
    if (name === '*') return this.children;
    if (name === '**') return this.depthFirst();
    return this.named((other) => (other instanceof QName ? other.matches(name) : equals(name, other)));
  }

  override getAttribute(name: string): Value {
    return (this.attributes ?? nullPointer()).get(name) ?? null;
  }

  override setProperty(name: string, value: Value): boolean {
    if (name.startsWith('@')) this.setAttribute(name.slice(1), value);
    return name.startsWith('@');
  }

  override setAttribute(name: string, value: Value): void {
    (this.attributes ?? nullPointer()).put(name, value);
  }

  override cursor(): Cursor {
    return this.children.cursor();
  }

  override javaText(): string {
    return `${javaText(this.name)}[attributes=${javaText(this.attributes)}; value=${javaText(this.value)}]`;
  }

  override parts(): Iterable<Value> {
    return [this.above, this.name, this.attributes, this.content];
  }

  override save(): () => void {
    const { above, content } = this;
    return () => void Object.assign(this, { above, content });
  }
}

export class NodeList extends ArrayList {
  override get type(): GClass {
    return classNamed('groovy.util.NodeList');
  }

  get nodes(): Node[] {
    return this.toArray().filter((item): item is Node => known(item) instanceof Node);
  }

  /** What each node gives, with a collection's items in its place. */
  gather(select: (node: Node) => Value): NodeList {
    const found = this.nodes.map((node) => known(select(node)));
    return new NodeList(found.flatMap((value) => (value instanceof GCollection ? value.toArray() : value)));
  }

  override clone(depth = 0): NodeList {
    return new NodeList(
      this.toArray().map((item) => (known(item) instanceof Node ? (item as Node).copy(depth) : item)),
    );
  }

  override getProperty(name: string): Value {
    return this.gather((node) => node.getProperty(name));
  }

  override getAttribute(name: string): Value {
    return new ArrayList(this.onlyNodes().map((node) => node.getAttribute(name)));
  }

  override setProperty(name: string, value: Value): boolean {
    if (!name.startsWith('@')) return unsupported('setting a property of a NodeList');
    this.setAttribute(name.slice(1), value);
    return true;
  }

  override setAttribute(name: string, value: Value): void {
    for (const node of this.onlyNodes()) node.setAttribute(name, value);
  }

  private onlyNodes(): Node[] {
    const { nodes } = this;
    return nodes.length === this.size ? nodes : unsupported('an attribute of a text');
  }
}

export function textOfItems(items: GCollection, depth = 0): string {
  let text = '';
  for (const item of items) {
    if (known(item) instanceof Node) text = extend(text, (item as Node).text(depth));
    else if (typeof item === 'string') text = extend(text, item);
  }
  chargeText(text.length);
  return text;
}

/** The nodes and texts that a walk visits below a node. */
export function visitedChildren(node: Node): Value[] {
  const value = known(node.value);
  return value instanceof GList
    ? value.toArray().filter((item) => typeof item === 'string' || known(item) instanceof Node)
    : [];
}

export const unlessLoneText = (items: Value[]): Value[] =>
  items.length === 1 && typeof items[0] === 'string' ? [] : items;

function descendantsOf(node: Node, preorder: boolean, depth: number): Value[] {
  return visitedChildren(node).flatMap((child) => {
    if (!(child instanceof Node)) return child;
    const below = unlessLoneText(descendantsOf(child, preorder, descend(depth)));
    chargeItems(below.length);
    return preorder ? [child, ...below] : [...below, child];
  });
}
