import type { GClass } from '../../../values/types';
import { capitalize } from '../../dispatch/bean-names';
import { CallSite } from '../../dispatch/call-site';
import { convertArguments } from '../../dispatch/overloads';
import { defineMembers } from '../define';
import { isContainer } from '../library-parent';
import { generate } from '../members';
import { methodNamesOf } from '../method-names';
import { cellOf } from '../properties';
import { type Field, methodsIn, sameTypes, UserClass } from '../user-class';
import type { Options, Transform } from './annotations';
import { propertiesOf } from './state';

/** Every class has these already. */
const OF_OBJECT = new Set('toString equals hashCode clone getProperty setProperty invokeMethod'.split(' '));

function addForwarders(field: Field, target: UserClass, options: Options): void {
  const { owner } = field;
  const { machine } = owner.unit;
  const ownAccessors = propertiesOf(owner).flatMap(({ name }) =>
    ['get', 'is', 'set'].map((verb) => verb + capitalize(name)),
  );
  const offered = methodNamesOf(target).filter((name) => !OF_OBJECT.has(name) && !ownAccessors.includes(name));
  const members = offered.flatMap((name) =>
    methodsIn(target.lineage, name).map((method) => ({ name: method.accesses?.name ?? name, called: name, method })),
  );
  for (const { called, method } of options.select(members, false)) {
    const isInherited = methodsIn(owner.lineage, called).some((own) => !own.isAbstract && sameTypes(own, method));
    if (method.isStatic || method.access !== undefined || isInherited) continue;
    const site = new CallSite(machine, owner.unit, undefined, called);
    generate(
      owner,
      called,
      method.types,
      (self, args) => site.call(cellOf(self, field).value, convertArguments(machine, method, args)),
      { varargs: method.varargs, returnType: method.returnType },
    );
  }
}

function interfacesOf(type: GClass): GClass[] {
  const { isInterface, superclass, interfaces = [] } = type.shape;
  return isInterface ? [type] : [...interfaces, ...(superclass ? interfacesOf(superclass) : [])];
}

function delegateToCollection(field: Field, options: Options): void {
  const { owner, type } = field;
  options.allow([]);
  if (!type.shape.isInterface || !isContainer(type) || owner.libraryParent || field.isStatic)
    options.refuse(`to a \`${type.simpleName}\``);
  owner.delegate = field;
  owner.addInterface(type);
}

export const delegate: Transform<Field> = {
  options: ['includes', 'excludes', 'interfaces'],
  apply(field, options) {
    const { owner, type } = field;
    if (!(type instanceof UserClass)) return delegateToCollection(field, options);
    defineMembers(type);
    if (type.isOpen || type.libraryParent || type.traits.length > 0) options.refuse(`to a \`${type.simpleName}\``);
    addForwarders(field, type, options);
    if (options.flag('interfaces', true)) for (const one of interfacesOf(type)) owner.addInterface(one);
  },
};
