import type { GClosure } from '../../../values/closure';
import { ArrayList } from '../../../values/collections/array-list';
import { GList } from '../../../values/collections/collection';
import type { GMap } from '../../../values/collections/map';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { truth } from '../../../values/truth';
import { known } from '../../../values/unknown';
import { Any, AnyMap, Bool, Closure, Collection, instanceParam, nullable, Stored, Str, written } from '../../params';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../../table';
import { descend } from '../nesting';
import { numberConversions } from '../text-conversions';
import { Node, NodeList, textOfItems, unlessLoneText, visitedChildren } from './node';
import { AnyQName, type QName } from './qname';

const AnyNode = instanceParam('groovy.util.Node', Node);
const Parent = nullable(written(AnyNode));

const isPreorder = (options: GMap): boolean => !options.has('preorder') || truth(options.get('preorder') ?? null);

function visit(action: GClosure, item: Value, level: number): void {
  action.apply(action.arity === 2 ? [item, level] : [item]);
}

function visitDepthFirst(node: Node, action: GClosure, preorder: boolean, level = 1): void {
  if (preorder) visit(action, node, level);
  for (const child of visitedChildren(node))
    if (child instanceof Node) visitDepthFirst(child, action, preorder, descend(level));
  if (!preorder) visit(action, node, level);
}

function levelsOf(root: Node): Value[][] {
  const levels: Value[][] = [[root]];
  for (let level = visitedChildren(root); level.length > 0; descend(levels.length)) {
    levels.push(level);
    level = level.flatMap((item) => (item instanceof Node ? unlessLoneText(visitedChildren(item)) : []));
  }
  return levels;
}

function breadthFirst(root: Node, preorder: boolean): NodeList {
  const levels = levelsOf(root);
  return new NodeList((preorder ? levels : levels.reverse()).flat());
}

function visitBreadthFirst(root: Node, action: GClosure, preorder: boolean): void {
  const levels = [...levelsOf(root).entries()];
  for (const [index, level] of preorder ? levels : levels.reverse())
    for (const item of level) visit(action, item, index + 1);
}

function remove(parent: Node, child: Node): boolean {
  if (!(known(parent.value) instanceof GList)) unsupported('removing from a Node without children');
  child.parent = null;
  return parent.children.remove(child);
}

const named = (node: Node, name: QName): NodeList => node.named((other) => name.matches(other));

const nodes = methodsOn(AnyNode, {
  ...numberConversions((self: Node) => self.text()),
  name: overload([], (_, self) => self.name),
  value: overload([], (_, self) => self.value),
  setValue: mutator([Stored], (_, self, value) => void (self.value = value)),
  parent: overload([], (_, self) => self.parent),
  text: overload([], (_, self) => self.text()),
  localText: overload([], (_, self) => {
    const texts = self.children.toArray().filter((child) => !(known(child) instanceof Node));
    return new ArrayList(texts.map(javaText));
  }),
  children: overload([], (_, self) => self.children),
  iterator: overload([], (run, self) => run.invoke(self.children, 'iterator')),
  attributes: overload([], (_, self) => self.attributes),
  attribute: overload([Any], (_, self, key) => self.attributes?.get(key) ?? null),
  get: overload([Str], (_, self, name) => self.getProperty(name)),
  getAt: [
    overload([AnyQName], (_, self, name) => named(self, name)),
    overload([Str], (_, self, name) => self.getProperty(name)),
  ],
  depthFirst: [
    overload([], (_, self) => self.depthFirst()),
    overload([Bool], (_, self, preorder) => self.depthFirst(preorder)),
    overload([Closure], (_, self, action) => visitDepthFirst(self, action, true)),
    overload([AnyMap, Closure], (_, self, options, action) => visitDepthFirst(self, action, isPreorder(options))),
  ],
  breadthFirst: [
    overload([], (_, self) => breadthFirst(self, true)),
    overload([Bool], (_, self, preorder) => breadthFirst(self, preorder)),
    overload([Closure], (_, self, action) => visitBreadthFirst(self, action, true)),
    overload([AnyMap, Closure], (_, self, options, action) => visitBreadthFirst(self, action, isPreorder(options))),
  ],
  append: mutator([written(AnyNode)], (_, self, child) => self.append(child)),
  remove: mutator([written(AnyNode)], (_, self, child) => remove(self, child)),
  appendNode: [
    mutator([Any], (_, self, name) => new Node(self, name)),
    mutator([Any, AnyMap], (_, self, name, attributes) => new Node(self, name, attributes)),
    mutator([Any, Any], (_, self, name, value) => new Node(self, name, undefined, notNull(value))),
    mutator([Any, AnyMap, Stored], (_, self, name, attributes, value) => new Node(self, name, attributes, value)),
  ],
  clone: overload([], (_, self) => self.copy()),
});

/** Null would fit the overload that takes attributes as well. */
function notNull(value: Value): Value {
  return value ?? unsupported('a Node made with null');
}

const nodeLists = methodsOn(instanceParam('groovy.util.NodeList', NodeList), {
  text: overload([], (_, self) => textOfItems(self)),
  clone: overload([], (_, self) => self.clone()),
  getAt: [
    overload([Str], (_, self, name) => self.getProperty(name)),
    overload([AnyQName], (_, self, name) => self.gather((node) => named(node, name))),
  ],
  plus: mutator([Closure], () => unsupported('adding siblings to nodes')),
});

export const nodeMethods: Table[] = [
  nodes,
  nodeLists,
  staticsOn('groovy.util.Node', {
    new: [
      overload([Parent, Any], (_, __, parent, name) => new Node(parent, name)),
      overload([Parent, Any, AnyMap], (_, __, parent, name, attributes) => new Node(parent, name, attributes)),
      overload([Parent, Any, Any], (_, __, parent, name, value) => new Node(parent, name, undefined, notNull(value))),
      overload([Parent, Any, nullable(AnyMap), Stored], (_, __, ...args) => new Node(...args)),
    ],
  }),
  staticsOn('groovy.util.NodeList', {
    new: [overload([], () => new NodeList()), overload([Collection], (_, __, items) => new NodeList(items.toArray()))],
  }),
];
