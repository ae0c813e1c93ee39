import type { GClosure } from '../../../values/closure';
import { ArrayList } from '../../../values/collections/array-list';
import { GIterator } from '../../../values/collections/iterator';
import { LinkedList } from '../../../values/collections/linked-list';
import type { GMap } from '../../../values/collections/map';
import { IntRange } from '../../../values/collections/range';
import { fail } from '../../../values/errors';
import { chargeItems } from '../../../values/heap';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { truth } from '../../../values/truth';
import { Any, AnyMap, Closure, instanceParam, Int, Stored, Str } from '../../params';
import { methodsOn, mutator, overload, type Table } from '../../table';
import { numberConversions } from '../text-conversions';
import { Element } from './element';
import { GPathResult, NodeChild, selectsAttributes } from './gpath';
import { LookAhead } from './look-ahead';

const PACKAGE = 'groovy.xml.slurpersupport';
const Range = instanceParam('groovy.lang.IntRange', IntRange);

const listOf = (path: GPathResult): Value =>
  selectsAttributes(path) ? new ArrayList(path.list()) : new LinkedList(path.list());
const changing = (): never => unsupported('changing slurped XML');

function itemAt(path: GPathResult, index: number): Value {
  if (index < 0) return path.list().at(index) ?? path.nothing();
  let position = 0;
  for (const item of path.items()) if (position++ === index) return item;
  return path.nothing();
}

function find(path: GPathResult, test: GClosure): Value {
  for (const item of path.items()) if (truth(test.call(item))) return item;
  return path.nothing();
}

function declareNamespace(path: GPathResult, declared: GMap): Value {
  const { document } = path.scope;
  const added = Array.from(declared, ({ key, value }) => [javaText(key), javaText(value)] as const);
  chargeItems(path.scope.namespaces.size);
  document.writing();
  for (const [prefix, uri] of added) document.hints.set(prefix, uri);
  path.scope = { document, namespaces: new Map([...path.scope.namespaces, ...added]) };
  return path;
}

const paths = methodsOn(instanceParam(`${PACKAGE}.GPathResult`, GPathResult), {
  ...numberConversions((self: GPathResult) => self.text),
  toBoolean: overload([], (run, self) => run.invoke(self.text, 'toBoolean')),
  text: overload([], (_, self) => self.text),
  name: overload([], (_, self) => self.name),
  size: overload([], (_, self) => self.size),
  isEmpty: overload([], (_, self) => self.size === 0),
  parent: overload([], (_, self) => self.parent),
  children: overload([], (_, self) => self.getProperty('*')),
  childNodes: overload([], (_, self) => new GIterator(new LookAhead(self.childElements()), [self])),
  iterator: overload([], (_, self) => new GIterator(self.items(), [self])),
  list: overload([], (_, self) => listOf(self)),
  depthFirst: overload([], (_, self) => self.descendants('depthFirst')),
  breadthFirst: overload([], (_, self) => self.descendants('breadthFirst')),
  find: overload([Closure], (_, self, test) => find(self, test)),
  findAll: overload([Closure], (_, self, test) => self.findAll(test)),
  getProperty: overload([Str], (_, self, name) => self.getProperty(name)),
  getAt: [
    overload([Int], (_, self, index) => itemAt(self, index)),
    overload([Range], (run, self, range) => run.invoke(listOf(self), 'getAt', range)),
    overload([Str], (_, self, name) => self.getProperty(name)),
  ],
  declareNamespace: mutator([AnyMap], (_, self, declared) => declareNamespace(self, declared)),
  lookupNamespace: overload([Str], (_, { scope }, prefix) => {
    scope.document.reading();
    return scope.namespaces.get(prefix) ?? scope.document.hints.get(prefix) ?? null;
  }),
  plus: mutator([Any], changing),
  leftShift: mutator([Any], changing),
  putAt: [mutator([Int, Stored], changing), mutator([Str, Stored], changing)],
});

const nodeChildren = methodsOn(instanceParam(`${PACKAGE}.NodeChild`, NodeChild), {
  attributes: overload([], (_, self) => self.element.attributes),
  localText: overload([], (_, self) => new ArrayList(self.element.localText)),
  namespaceURI: overload([], (_, self) => self.element.uri),
  getAt: overload([Int], (_, self, index) =>
    index === 0 ? self.element : fail('java.lang.ArrayIndexOutOfBoundsException', `Array index out of range: ${index}`),
  ),
});

const elements = methodsOn(instanceParam(`${PACKAGE}.Node`, Element), {
  name: overload([], (_, self) => self.name),
  text: overload([], (_, self) => self.text),
  parent: overload([], (_, self) => self.parent ?? null),
  attributes: overload([], (_, self) => self.attributes),
  localText: overload([], (_, self) => new ArrayList(self.localText)),
  namespaceURI: overload([], (_, self) => self.uri),
  childNodes: overload([], (_, self) => new GIterator(new LookAhead(self.elements), [self])),
});

export const gpathMethods: Table[] = [paths, nodeChildren, elements];
