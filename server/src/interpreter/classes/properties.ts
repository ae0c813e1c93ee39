/** The properties of the user's classes and of their instances. */
import { GMap } from '../../values/collections/map';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { GClass } from '../../values/types';
import { cast } from '../dispatch/cast';
import { readOnlyProperty } from '../dispatch/missing';
import { capitalize, type PropertySite } from '../dispatch/property-site';
import { readUnknown } from '../doubt/unknown-properties';
import type { Cell } from '../frame';
import { Instance } from './instance';
import { ScriptObject } from './script';
import { type Field, staticCell, UserClass } from './user-class';

export function cellOf(self: Value, field: Field): Cell {
  return field.isStatic ? staticCell(field) : (self as Instance).cellOf(field);
}

/** The first of several answers that is not undefined. Null is an answer. */
function firstOf(...answers: (() => Value | undefined)[]): Value | undefined {
  for (const answer of answers) {
    const value = answer();
    if (value !== undefined) return value;
  }
  return undefined;
}

export function readInstance(site: PropertySite, instance: Instance): Value | undefined {
  const { name, machine } = site;
  if (instance instanceof ScriptObject) {
    const variable = instance.variable(name);
    if (variable !== undefined) return variable;
  }
  const intercepted = instance.callOwn('getProperty', name);
  if (intercepted !== undefined) return intercepted;
  const value = readMember(site, instance);
  if (value !== undefined) return value;
  return firstOf(
    () => instance.callOwn('get', name),
    () => instance.callOwn('propertyMissing', name),
    () => (instance.outer === null ? undefined : site.find(instance.outer)),
    // Unknown code may have bound it, which would hide a delegate's.
    () => (instance instanceof ScriptObject && machine.host.lastCall ? readUnknown(site, instance) : undefined),
  );
}

/** A getter's or a field's value, without the hooks that a class can define. */
export function readMember(site: PropertySite, instance: Instance): Value | undefined {
  const { base, type } = instance;
  if (base instanceof GMap) return base.get(site.name) ?? null;
  const value = site.callGetter(instance);
  if (value !== undefined) return value;
  const field = type.fieldNamed(site.name);
  if (field) return field.isComponent ? instance.callOwn(field.name) : cellOf(instance, field).value;
  return base ? site.find(base) : readStatic(site, type);
}

export function readStatic(site: PropertySite, type: UserClass): Value | undefined {
  const { name } = site;
  const getters = [`get${capitalize(name)}`, `is${capitalize(name)}`].flatMap((getter) => type.methodsNamed(getter));
  const getter = getters.find(({ isStatic, types }) => isStatic && types.length === 0);
  if (getter) return getter.call(type, []);
  const field = type.fieldNamed(name);
  if (field?.isStatic) return staticCell(field).value;
  const nested = type.lineage.find((ancestor) => ancestor.nested.has(name))?.nested.get(name);
  return nested ?? (type.outer && site.node?.kind === 'Name' ? readStatic(site, type.outer) : undefined);
}

export function writeInstance(site: PropertySite, instance: Instance, value: Value): boolean {
  const { name } = site;
  if (instance instanceof ScriptObject && !instance.type.fields.has(name) && !setterOf(instance.type, name)) {
    if (instance.delegate) return instance.delegate.setProperty?.(name, value) ?? false;
    if (name === 'binding' || name === 'metaClass') return site.callSetter(instance, value);
    instance.variables.put(name, value);
    return true;
  }
  return (
    instance.callOwn('setProperty', name, value) !== undefined ||
    writeMember(site, instance, value) ||
    instance.callOwn('set', name, value) !== undefined ||
    instance.callOwn('propertyMissing', name, value) !== undefined ||
    (instance.outer !== null && site.assign(instance.outer, value))
  );
}

const setterOf = (type: UserClass, name: string) => {
  const setters = type.methodsNamed(`set${capitalize(name)}`).filter(({ types }) => types.length === 1);
  return setters.length === 1 ? setters[0] : undefined;
};

export function writeMember(site: PropertySite, self: Instance | UserClass, value: Value): boolean {
  const { name, machine } = site;
  const type = self instanceof GClass ? self : self.type;
  const reaches = ({ isStatic }: { isStatic: boolean }) => isStatic || self instanceof Instance;
  const setter = setterOf(type, name);
  if (setter && reaches(setter)) {
    setter.call(self, [cast(machine, value, setter.types[0]!, site)]);
    return true;
  }
  if (site.callSetter(self, value)) return true;
  const field = type.fieldNamed(name);
  if (!field || !reaches(field))
    return self instanceof Instance && self.base !== undefined && site.assign(self.base, value);
  if (field.isComponent) unsupported("setting a record's component");
  if (field.isFinal) readOnlyProperty(type, name);
  machine.store(cellOf(self, field), cast(machine, value, field.type, site));
  return true;
}

export function writeStatic(site: PropertySite, type: UserClass, value: Value): boolean {
  return writeMember(site, type, value) || (type.outer instanceof UserClass && writeStatic(site, type.outer, value));
}
