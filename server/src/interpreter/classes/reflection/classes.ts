/** The methods of `Class` that need a class's declaration, or that run its code. */
import { Any, Class, rest, Str } from '../../../library/params';
import type { Run } from '../../../library/run';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../../../library/table';
import { catalogued } from '../../../values/catalogue';
import { GArray } from '../../../values/collections/array';
import { fail } from '../../../values/errors';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, findClass, type GClass, isInstance } from '../../../values/types';
import { CallSite } from '../../dispatch/call-site';
import { construct } from '../../dispatch/construct';
import type { Machine } from '../../machine';
import { NOWHERE } from '../../place';
import type { Instance } from '../instance';
import { sameTypes, UserClass } from '../user-class';
import { declaredFieldsOf, FLAGS, type JvmField, visibleFieldsOf } from './fields';
import { annotated, Executable, ReflectedField } from './members';

const own = (type: GClass): UserClass =>
  type instanceof UserClass && type.declaration ? type : unsupported(`reflection on \`${type.simpleName}\``);

const fieldArray = (fields: JvmField[]): Value =>
  new GArray(
    classNamed('java.lang.reflect.Field'),
    fields.map((field) => new ReflectedField(field)),
  );

/** Its own come first, then its interfaces', then its superclass's. */
function publicFieldsOf(type: UserClass): JvmField[] {
  const { interfaces = [], superclass } = type.shape;
  const parents = [...interfaces, ...(superclass ? [superclass] : [])];
  const isFieldless = ({ name }: GClass) =>
    /^java\.lang\.(Object|Enum|Record|Comparable)$|^groovy\.lang\.GroovyObject$/.test(name);
  return [
    ...declaredFieldsOf(type).filter(({ flags }) => flags & FLAGS.public),
    ...parents.flatMap((parent) => (isFieldless(parent) ? [] : publicFieldsOf(own(parent)))),
  ];
}

function declaredField(type: UserClass, name: string): Value {
  const isCompilers = name.includes('$') || name === 'metaClass';
  const field = (isCompilers ? declaredFieldsOf(type) : visibleFieldsOf(type)).find((one) => one.name === name);
  return field ? new ReflectedField(field) : fail('java.lang.NoSuchFieldException', name);
}

function noSuchMethod(type: GClass, name: string, types: GClass[]): never {
  const isKnown = type instanceof UserClass && !type.isOpen && !type.isInner && type.transforms.size === 0;
  if (!isKnown || type.declaration?.form !== 'class') return unsupported(`looking for \`${name}\` by reflection`);
  return fail('java.lang.NoSuchMethodException', `${type.name}.${name}(${types.map((one) => one.name).join(',')})`);
}

function constructorOf(run: Run, type: GClass, types: GClass[]): Value {
  const signature = { types, varargs: false };
  const all = type instanceof UserClass ? type.constructors : (run as Machine).library.candidates(type, 'new');
  const found = all.find((one) => sameTypes(one, signature));
  if (!found) return noSuchMethod(type, '<init>', types);
  const isHidden =
    ('access' in found && found.access) ||
    (type instanceof UserClass && (type.isInner || type.transforms.has('Singleton')));
  if (isHidden) unsupported('a constructor that is not public');
  const site = new CallSite(run as Machine, NOWHERE, undefined, 'new');
  site.casts = types;
  return new Executable(type, '<init>', types, (_, args) => construct(site, type, args));
}

/** The catalogue does not tell Java's methods from Groovy's additions, so only the user's can be found. */
function methodOf(run: Run, type: UserClass, name: string, types: GClass[], isDeclared: boolean): Value {
  const { library } = run as Machine;
  const all = isDeclared ? (type.methods.get(name) ?? []) : type.methodsNamed(name);
  const found = all.find((one) => sameTypes(one, { types, varargs: false }));
  const mayBeInherited = type.traits.length > 0 || library.realOverloads(type, name).signatures.length > 0;
  if (found ? found.access : mayBeInherited) unsupported(`looking for \`${name}\` by reflection`);
  if (!found) return noSuchMethod(type, name, types);
  return new Executable(type, name, types, (receiver, args) => {
    if (found.isStatic) return found.call(type, args);
    if (!isInstance(receiver, type)) unsupported('reflection on an object of another class');
    const actual = (receiver as Instance).type.methodsNamed(name).find((one) => sameTypes(one, found))!;
    return actual.call(receiver, args);
  });
}

/** Traits and transforms add some in places that we don't know. Only the topmost Groovy class names GroovyObject. */
function interfacesOf(type: GClass): GClass[] {
  const { interfaces = [], superclass } = type.shape;
  if (!(type instanceof UserClass))
    return catalogued(type.name) ? interfaces : unsupported(`the interfaces of \`${type.simpleName}\``);
  if (own(type).traits.length > 0 || type.transforms.size > 0 || type.isOpen || type.declaration?.form === 'annotation')
    unsupported(`the interfaces of \`${type.simpleName}\``);
  return superclass instanceof UserClass ? interfaces.slice(0, -1) : interfaces;
}

const isSealed = ({ declaration }: UserClass): boolean =>
  declaration!.form === 'enum'
    ? unsupported('whether an enum is sealed')
    : declaration!.modifiers.includes('sealed') ||
      declaration!.annotations.some(({ name }) => /(^|\.)Sealed$/.test(name));

export const reflectedClasses: Table[] = [
  methodsOn(Class, {
    getDeclaredFields: overload([], (_, self) => fieldArray(declaredFieldsOf(own(self)))),
    getDeclaredField: overload([Str], (_, self, name) => declaredField(own(self), name)),
    getFields: overload([], (_, self) => fieldArray(publicFieldsOf(own(self)))),
    getConstructor: overload([rest(Class)], constructorOf),
    getDeclaredConstructor: overload([rest(Class)], constructorOf),
    getMethod: overload([Str, rest(Class)], (run, self, name, types) => methodOf(run, own(self), name, types, false)),
    getDeclaredMethod: overload([Str, rest(Class)], (run, self, name, types) =>
      methodOf(run, own(self), name, types, true),
    ),
    getInterfaces: overload([], (_, self) => new GArray(self.type, [...interfacesOf(self)])),
    getEnclosingClass: overload([], (_, self) => own(self).outer ?? null),
    isSealed: overload([], (_, self) => isSealed(own(self))),
    newInstance: [
      mutator([], (run, self) => run.construct(self)),
      mutator([rest(Any)], (run, self, args) => run.construct(self, ...args)),
    ],
    ...annotated<GClass>((self) => {
      const type = own(self);
      const inherits = type.lineage.length > 1 || type.declaration!.form !== 'class';
      return inherits ? unsupported('annotations that may be inherited') : [type, type.declaration!.annotations];
    }),
  }),
  staticsOn('java.lang.Class', {
    forName: overload(
      [Str],
      (_, _self, name) => (/^java\.[\w.$]+$/.test(name) && findClass(name)) || unsupported(`loading \`${name}\``),
    ),
  }),
];
