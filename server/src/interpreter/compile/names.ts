/** Reads of variables, classes, properties and items. */
import { type Call, type Expression, type Index, type Name, type Node, type Property } from '../../syntax/ast';
import { ArrayList } from '../../values/collections/array-list';
import { iterate } from '../../values/collections/iterate';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { toText } from '../../values/text';
import type { GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { Instance } from '../classes/instance';
import { attributeOf, cellOf } from '../classes/properties';
import { callSuper } from '../classes/super-calls';
import { type Field, type Method, UserClass } from '../classes/user-class';
import { capitalize, isCapitalized } from '../dispatch/bean-names';
import type { PropertySite } from '../dispatch/property-site';
import { readUnknown } from '../doubt/unknown-properties';
import type { Code, Frame } from '../frame';
import { nativeSignatures } from '../meta/lookup';
import type { Place } from '../place';
import { recover } from '../recovery';
import { compileExpression, constant } from './expressions';
import { intern } from './literals';
import { unsupportedCode } from './operators';
import { readVariable, type Scope } from './scope';

/** A field that the code reaches without its getter and setter: one of its own class. A closure asks its delegate. */
export function ownField(scope: Scope, name: string): Field | undefined {
  const { owner, isStatic } = scope.member;
  const field = owner.fields.get(name);
  return field && (field.isStatic || (!isStatic && !scope.outer)) ? field : undefined;
}

export function compileName(scope: Scope, node: Name): Code {
  const { name } = node;
  const variable = scope.lookup(name);
  if (variable) return readVariable(variable);
  const field = ownField(scope, name);
  if (field) return (frame) => cellOf(frame[0]!, field).value;
  const type = classAt(scope, node);
  if (type) return constant(type);
  const imported = staticImportOf(scope, name);
  const site = scope.propertySite(node, intern(imported?.name ?? name));
  if (imported) return () => site.get(imported.type);
  const read: Code = (frame) => site.get(frame[0]!);
  if (!isCapitalized(name)) return read;
  const host = scope.unit.importOf(name) === undefined ? undefined : scope.unit.hostClass(name);
  if (host?.isPlatform) return unsupportedCode(scope, node, `\`${host.name}\``);
  // A class that we don't have comes before the getter of a property that is named after it.
  const isLookalike = scope.member.owner.fieldNamed(name[0]!.toLowerCase() + name.slice(1));
  return host || (isLookalike && !scope.member.owner.fieldNamed(name)) ? () => readUnknown(site, null) : read;
}

/** The dotted name that an expression spells, unless it starts at a variable. */
function pathOf(scope: Scope, node: Expression): string | undefined {
  if (node.kind === 'Name')
    return scope.lookup(node.name) || scope.member.owner.fieldNamed(node.name) ? undefined : node.name;
  if (node.kind !== 'Property' || typeof node.name !== 'string' || node.safe || node.spread || node.direct)
    return undefined;
  const start = pathOf(scope, node.receiver);
  return start && `${start}.${node.name}`;
}

export function classAt(scope: Scope, node: Expression): GClass | undefined {
  const mayBeClass =
    node.kind === 'Name' || (node.kind === 'Property' && typeof node.name === 'string' && isCapitalized(node.name));
  const path = mayBeClass ? pathOf(scope, node) : undefined;
  return path === undefined ? undefined : scope.unit.resolve(path, scope.member.owner);
}

/** The class from which a static import brings a member, and the member's own name. */
export function staticImportOf(scope: Scope, name: string, call?: Call): { type: GClass; name: string } | undefined {
  const { unit, machine, member } = scope;
  if (unit.staticImports.length === 0) return undefined;
  const getters = (own: string) => [`get${capitalize(own)}`, `is${capitalize(own)}`];
  const has = (type: GClass) => {
    const methods = (call ? [name] : getters(name)).flatMap((one) => nativeSignatures(machine, type, one));
    const field = type instanceof UserClass ? type.fieldNamed(name) : machine.library.candidates(type, `.${name}`)[0];
    return methods.some(({ isStatic }) => isStatic) || (!call && field?.isStatic);
  };
  const isSpread = call?.args.some(({ kind }) => kind === 'Spread');
  const takes = ({ types, varargs }: Method) => varargs || isSpread || types.length === call?.args.length;
  if (call && member.owner.methodsNamed(name).some(takes)) return undefined;
  for (const { isStar, alias, name: full } of unit.staticImports) {
    const dot = isStar ? full.length : full.lastIndexOf('.');
    const own = full.slice(dot + 1);
    const isGetter = !call && !alias && getters(name).includes(own);
    const type = isStar || isGetter || (alias ?? own) === name ? unit.resolve(full.slice(0, dot)) : undefined;
    if (type && (!isStar || has(type))) return { type, name: isStar || isGetter ? name : own };
  }
  return undefined;
}

/** Gives a site for each name that `a."$b"` turns out to have. */
export function sitesByName<S extends Place>(make: (name: string) => S): (name: Value) => S {
  const sites = new Map<string, S>();
  return (value) => {
    const name = toText(known(value));
    if (sites.size > 256) sites.clear();
    if (!sites.has(name)) sites.set(name, make(name));
    return sites.get(name)!;
  };
}

/** `items*.…` */
export function spreadOver(items: Value, visit: (item: Value) => Value): Value {
  if (items === null) return null;
  const results: Value[] = [];
  for (const item of iterate(items)) results.push(item === null ? null : visit(item));
  return new ArrayList(results);
}

export function compileProperty(scope: Scope, node: Property): Code {
  const { machine } = scope;
  const { name, safe, spread, direct } = node;
  const type = name === 'class' ? classAt(scope, node.receiver) : classAt(scope, node);
  if (type) return constant(type);
  const path = typeof name === 'string' && isCapitalized(name) ? pathOf(scope, node) : undefined;
  if (path && /^(java|javax|groovy)(\.[a-z]\w*)+\.\w+$/.test(path)) return unsupportedCode(scope, node, `\`${path}\``);
  const special = typeof name === 'string' ? compileOwnProperty(scope, node, name) : undefined;
  if (special) return special;

  const receiver = compileExpression(scope, node.receiver);
  if (typeof name === 'string' && !spread && !direct) {
    const site = scope.propertySite(node, intern(name));
    if (!safe) return (frame) => site.get(receiver(frame));
    return (frame) => {
      const object = receiver(frame);
      return object === null ? null : site.get(object);
    };
  }
  const place = scope.place(node);
  const [evaluateName, siteOf] = propertyNamer(scope, node);
  return (frame) => {
    const [object, key] = [receiver(frame), evaluateName(frame)];
    try {
      if (safe && object === null) return null;
      const site = siteOf(key);
      const read = (item: Value) => (direct ? readAttribute(site, item) : site.get(item));
      return spread ? spreadOver(object, read) : read(object);
    } catch (thrown) {
      return recover(machine, thrown, place, object, key);
    }
  };
}

export function propertyNamer(
  scope: Scope,
  node: Property,
): [evaluate: (frame: Frame) => Value, siteOf: (name: Value) => PropertySite] {
  const { name } = node;
  // An item's property is not the input that the whole expression names.
  const at: Node = node.spread ? { ...node, kind: 'Parenthesized', value: node } : node;
  return [
    typeof name === 'string' ? constant(name) : compileExpression(scope, name),
    sitesByName((text) => scope.propertySite(at, intern(text))),
  ];
}

/** `this.x` is the field itself, and `super.x` the inherited getter. */
function compileOwnProperty(scope: Scope, node: Property, name: string): Code | undefined {
  const { self } = scope;
  const { kind } = node.receiver;
  const field = kind === 'This' && !scope.outer ? ownField(scope, name) : undefined;
  if (field) return (frame) => cellOf(frame[0]!, field).value;
  if (name === 'this' || (name === 'super' && classAt(scope, node.receiver))) {
    const type = classAt(scope, node.receiver);
    return (frame) => {
      let object = self(frame);
      while (object instanceof Instance && type && !object.type.isSubtypeOf(type)) object = object.outer;
      return object;
    };
  }
  if (kind !== 'Super') return undefined;
  const { superclass } = scope.member.owner.shape;
  const getter = `get${capitalize(name)}`;
  const inherited =
    superclass instanceof UserClass && superclass.methodsNamed(getter).length === 0
      ? superclass.fieldNamed(name)
      : undefined;
  const site = scope.callSite(node, getter);
  return (frame) =>
    inherited ? cellOf(self(frame), inherited).value : callSuper(site, scope.member.owner, self(frame), []);
}

function readAttribute(site: PropertySite, object: Value): Value {
  const { name } = site;
  const field = attributeOf(site, known(object), false);
  if (field) return cellOf(object, field).value;
  return object instanceof GObject && object.getAttribute
    ? object.getAttribute(name)
    : unsupported(`the field \`@${name}\``);
}

export function compileIndex(scope: Scope, node: Index): Code {
  const [receiver, index] = [compileExpression(scope, node.receiver), compileExpression(scope, node.index)];
  const read = itemReader(scope, node);
  return (frame) => read(receiver(frame), index(frame));
}

export function itemReader(scope: Scope, node: Index): (object: Value, key: Value) => Value {
  const site = scope.callSite(node, 'getAt', true);
  const { safe } = node;
  const { meta } = scope.machine;
  const watch = scope.watcher((observer) => observer.lookup?.(node));
  return (object, key) => {
    if (typeof object === 'object' && object !== null && !meta?.mayAffect('getAt', object)) {
      if (
        typeof key === 'number' &&
        object.constructor === ArrayList &&
        (object as ArrayList).guard === undefined &&
        key >= 0
      ) {
        return (object as ArrayList).items[key] ?? null;
      }
      if (
        typeof key !== 'object' &&
        object.constructor === LinkedHashMap &&
        (object as LinkedHashMap).guard === undefined
      ) {
        return (object as LinkedHashMap).get(key) ?? (watch?.(object, key), null);
      }
    }
    watch?.(object, key);
    return safe && object === null ? null : site.call(object, [key]);
  };
}
