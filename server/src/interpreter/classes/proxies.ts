/** Instances that Groovy makes up for `as`: from a closure, from a map of closures, or around another object. */
import { Any, Class, rest } from '../../library/params';
import { methodsOn, overload } from '../../library/table';
import { GClosure, isClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import { GMap } from '../../values/collections/map';
import { readOnly } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass, OBJECT, STRING } from '../../values/types';
import { known } from '../../values/unknown';
import { CallSite } from '../dispatch/call-site';
import { construct } from '../dispatch/construct';
import { checkResult, InterfaceProxy, soleMethodOf } from '../dispatch/functional';
import { convertArguments } from '../dispatch/overloads';
import type { Machine } from '../machine';
import { unmodelled } from '../meta/meta';
import { addInitializers } from './initializers';
import { Instance } from './instance';
import { isContainer } from './library-parent';
import { addPlainConstructor, generate } from './members';
import { methodNamesOf } from './method-names';
import { type Method, UserClass } from './user-class';

type Answer = (args: Value[]) => Value;

/** It is open, since Groovy's proxies answer to more than their types declare. */
function proxyClass(parents: UserClass[]): UserClass {
  const [first] = parents as [UserClass];
  const type = new UserClass('$Proxy', first.unit, undefined, undefined);
  const needsArguments = !first.shape.isInterface && !first.constructors.some(({ types }) => types.length === 0);
  if (needsArguments) unsupported(`a proxy for ${first.simpleName}`);
  const groovyObject = classNamed('groovy.lang.GroovyObject');
  const shape = first.shape.isInterface
    ? { superclass: OBJECT, interfaces: [...parents, groovyObject] }
    : { superclass: first };
  Object.assign(type.shape, shape);
  type.hasHiddenMembers = true;
  addPlainConstructor(type, []);
  addInitializers(type, []);
  return type;
}

/** Overrides each method for which there is an answer. */
function implement(type: UserClass, answerFor: (name: string, method: Method) => Answer | undefined): void {
  const { machine } = type.unit;
  const converts = type.traits.length > 0;
  for (const name of methodNamesOf(type)) {
    for (const method of type.methodsNamed(name)) {
      const answer = method.isStatic ? undefined : answerFor(name, method);
      if (!answer) continue;
      const { types, varargs, returnType = OBJECT } = method;
      const call: Method['call'] = (_, args) => {
        const result = answer(convertArguments(machine, method, args));
        return converts && returnType.name !== 'void'
          ? machine.cast(result, returnType)
          : checkResult(result, returnType);
      };
      generate(type, name, types, call, { varargs, returnType });
    }
  }
}

function create(type: UserClass, source: Value): Value {
  const site = new CallSite(type.unit.machine, type.unit, undefined, 'new');
  return construct(site, type, [], { outer: null, captured: new Map([['source', source]]) });
}

/** For a plain interface Groovy uses a proxy of the JDK's. */
function implementationOf(parent: UserClass): UserClass {
  const type = proxyClass([parent]);
  if (parent.shape.isInterface && !parent.isTrait) type.shape.superclass = classNamed('java.lang.reflect.Proxy');
  return type;
}

function fromClosure(closure: GClosure, parent: UserClass): Value {
  if (!parent.shape.isInterface && !soleMethodOf(parent)) unsupported(`a closure as ${parent.simpleName}`);
  const type = implementationOf(parent);
  implement(type, (name, { isAbstract }) => {
    if (!isAbstract) return undefined;
    return /^(toString|equals|hashCode)$/.test(name)
      ? () => unmodelled(`\`${name}\` of a proxy`)
      : (args) => closure.apply(args);
  });
  return create(type, closure);
}

function fromMap(map: GMap, parent: UserClass): Value {
  const type = implementationOf(parent);
  const answerFor = (name: string): Answer => {
    const first = known(map.get(name) ?? null);
    return (args) => {
      // Only a proxy of the JDK's, which is for a plain interface, sees later changes.
      const entry = parent.shape.isInterface && !parent.isTrait ? known(map.get(name) ?? null) : first;
      if (entry instanceof GClosure) return entry.apply(args);
      return map.has(name) ? unsupported('a proxy of what is no closure') : readOnly();
    };
  };
  implement(type, (name, { isAbstract }) => (map.has(name) || isAbstract ? answerFor(name) : undefined));
  if (map.has('equals') || map.has('hashCode') || parent.libraryParent) unsupported('a map as this class');
  if (map.has('toString'))
    generate(type, 'toString', [], (_, args) => checkResult(answerFor('toString')(args), STRING));
  return create(type, map);
}

export function annotationProxy(parent: UserClass, memberOf: (name: string, type: GClass) => Value): Value {
  const type = proxyClass([parent]);
  type.addInterface(classNamed('java.lang.annotation.Annotation'));
  implement(
    type,
    (name, { returnType = OBJECT }) =>
      () =>
        memberOf(name, returnType),
  );
  generate(type, 'annotationType', [], () => parent);
  refuseObjectMethods(type);
  return create(type, null);
}

function refuseObjectMethods(type: UserClass): void {
  for (const [name, ...types] of [['toString'], ['hashCode'], ['equals', OBJECT]] as const)
    if (type.methodsNamed(name).length === 0) generate(type, name, types, () => unmodelled(`\`${name}\` of a proxy`));
}

/** A class with the public methods of an instance, each of which calls the instance's. */
function forwarderTo(target: Instance): UserClass {
  const { unit } = target.type;
  const type = new UserClass('$Proxy', unit, undefined, undefined);
  type.shape.superclass = OBJECT;
  for (const name of methodNamesOf(target.type)) {
    if (/^(toString|hashCode|equals|methodMissing|propertyMissing|[gs]etProperty|invokeMethod)$/.test(name)) continue;
    for (const method of target.type.methodsNamed(name).filter(({ access, isStatic }) => !access && !isStatic)) {
      const { types, varargs, returnType } = method;
      generate(type, name, types, (_, args) => method.call(target, args), { varargs, returnType });
    }
  }
  addPlainConstructor(type, []);
  return type;
}

/** The traits' methods come first. The object itself never sees them. */
function around(machine: Machine, target: Value, parents: GClass[]): Value {
  const isPlain =
    target instanceof Instance &&
    !target.base &&
    [...target.type.ancestors.keys()].every(
      (one) =>
        one === OBJECT ||
        one.name === 'groovy.lang.GroovyObject' ||
        (one instanceof UserClass && !one.shape.isInterface),
    );
  if (!isPlain || parents.length === 0 || !parents.every((one) => one instanceof UserClass && one.shape.isInterface))
    return unsupported(`a proxy for ${parents[0]?.simpleName ?? 'traits'}`);
  const type = proxyClass(parents as UserClass[]);
  type.shape.superclass = forwarderTo(target);
  implement(type, (name, { isAbstract }) => (isAbstract ? (args) => machine.invoke(target, name, ...args) : undefined));
  refuseObjectMethods(type);
  generate(type, 'methodMissing', [STRING, OBJECT], (_, [name, args]) =>
    machine.invoke(target, name as string, ...(args as GArray).items),
  );
  generate(type, 'propertyMissing', [STRING], (_, [name]) => machine.getProperty(target, name as string));
  return create(type, target);
}

export const traits = methodsOn(Any, {
  withTraits: overload([rest(Class)], (run, self, types) => around(run as Machine, self, types)),
});

export function proxyFor(machine: Machine, value: Value, type: GClass): Value {
  if (!(value instanceof GClosure || value instanceof GMap)) return around(machine, value, [type]);
  if (value instanceof GClosure && !isClosure(value)) return unsupported("a proxy for one of the JDK's lambdas");
  if (type instanceof UserClass) {
    if (value instanceof GClosure) return fromClosure(value, type);
    return type.declaration?.form === 'trait' ? unsupported('a map as a trait') : fromMap(value, type);
  }
  const fits =
    type.shape.isInterface && (value instanceof GMap ? !isContainer(type) : soleMethodOf(type) !== undefined);
  return fits ? new InterfaceProxy(machine, type, value) : unsupported(`a proxy for ${type.simpleName}`);
}
