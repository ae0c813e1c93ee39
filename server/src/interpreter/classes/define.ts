/** Gives the user's classes their supertypes and members. */
import type { ClassDeclaration, FieldDeclaration, MethodDeclaration, Modified } from '../../syntax/ast';
import { Thrown } from '../../values/errors';
import { classNamed, type GClass, OBJECT } from '../../values/types';
import { compileInitializer, declareMethod } from '../compile/routines';
import { CallSite } from '../dispatch/call-site';
import { cast, defaultValue } from '../dispatch/cast';
import { capitalize } from '../dispatch/property-site';
import { Cell, FinalCell } from '../frame';
import { Place } from '../place';
import { Abandoned } from '../recovery';
import { addEnumMembers } from './enums';
import { HostClass } from './host-class';
import type { Instance } from './instance';
import { runSuperConstructor } from './instantiate';
import { cellOf } from './properties';
import { applyTransforms } from './transforms';
import { type Field, type Method, sameTypes, UserClass } from './user-class';

const has = ({ modifiers }: Modified, ...wanted: Modified['modifiers']): boolean =>
  modifiers.some((one) => wanted.includes(one));

export function linkSupertypes(type: UserClass, declaration: ClassDeclaration): void {
  const { form, superclass, interfaces } = declaration;
  const resolve = (reference: Parameters<typeof type.unit.typeOf>[0]) =>
    type.unit.typeOf(reference, type.outer ?? type);
  const isInterface = form === 'interface' || form === 'trait' || form === 'annotation';
  const implicit =
    form === 'enum' ? classNamed('java.lang.Enum') : form === 'record' ? classNamed('java.lang.Record') : OBJECT;
  const parents = [...(superclass ? [superclass] : []), ...interfaces]
    .map(resolve)
    .filter((parent) => !inherits(parent, type));
  const parent = superclass && !isInterface && !parents[0]?.shape.isInterface ? parents.shift() : undefined;
  Object.assign(type.shape, {
    isInterface,
    isAbstract: isInterface || has(declaration, 'abstract'),
    superclass: isInterface ? undefined : (parent ?? implicit),
    interfaces: isInterface ? parents : [...parents, classNamed('groovy.lang.GroovyObject')],
  });
  type.hasHiddenMembers = [parent, ...parents].some(
    (one) => one instanceof HostClass || one?.name === 'groovy.lang.Script',
  );
}

/** A class that would inherit from itself does not compile, but the rest of the file still previews. */
function inherits(type: GClass, from: UserClass): boolean {
  if (!(type instanceof UserClass)) return false;
  const { superclass, interfaces = [] } = type.shape;
  return type === from || [superclass, ...interfaces].some((parent) => parent !== undefined && inherits(parent, from));
}

export function defineMembers(type: UserClass, declaration: ClassDeclaration): void {
  const isConstant = declaration.form === 'interface' || declaration.form === 'annotation';
  for (const component of declaration.components) {
    addField(type, { ...component, kind: 'Field', modifiers: ['private', 'final'], value: undefined });
  }
  for (const field of declaration.fields)
    addField(type, isConstant ? { ...field, modifiers: ['public', 'static', 'final'] } : field);
  addMethods(type, declaration.methods);
  for (const constructor of declaration.constructors) type.constructors.push(...declareMethod(type, constructor, true));
  if (declaration.form === 'enum') addEnumMembers(type, declaration);
  addInitializers(type, declaration.initializers);
  applyTransforms(type, declaration);
  for (const field of type.fields.values()) if (field.isProperty) addAccessors(field);
  if (type.constructors.length === 0) type.constructors.push(plainConstructor(type, []));
  const abstract = new Set(declaration.methods.filter(({ body }) => !body).map(({ name }) => name));
  if (abstract.size === 1 && type.shape.isAbstract) [type.shape.soleMethod] = abstract;
}

export function addMethods(type: UserClass, methods: MethodDeclaration[]): void {
  for (const method of methods)
    for (const variant of declareMethod(type, method, false)) type.addMethod(method.name, variant);
}

export function addField(type: UserClass, declaration: FieldDeclaration): Field {
  const field: Field = {
    name: declaration.name,
    type: declaration.type ? type.unit.typeOf(declaration.type, type) : OBJECT,
    owner: type,
    isStatic: has(declaration, 'static'),
    isFinal: has(declaration, 'final'),
    isProperty: !has(declaration, 'public', 'protected', 'private'),
    declaration,
  };
  type.fields.set(field.name, field);
  return field;
}

/** Adds a method that the compiler would generate, unless the class has its own. */
export function generate(type: UserClass, name: string, types: GClass[], call: Method['call'], isStatic = false): void {
  const method: Method = { types, varargs: false, isStatic, isGenerated: true, call };
  if (!type.methods.get(name)?.some((own) => sameTypes(own, method))) type.addMethod(name, method);
}

function addAccessors(field: Field): void {
  const { owner, type, isStatic } = field;
  const { machine } = owner.unit;
  const name = capitalize(field.name);
  const read: Method['call'] = (self) => cellOf(self, field).value;
  if (!owner.methods.has(`is${name}`) || type.name !== 'boolean') generate(owner, `get${name}`, [], read, isStatic);
  if (type.name === 'boolean') generate(owner, `is${name}`, [], read, isStatic);
  if (field.isFinal || owner.methods.get(`set${name}`)?.some(({ types }) => types.length === 1)) return;
  generate(
    owner,
    `set${name}`,
    [type],
    (self, [value = null]) => (machine.store(cellOf(self, field), machine.cast(value, type)), null),
    isStatic,
  );
}

/** A constructor that hands its arguments to the superclass. */
export function plainConstructor(type: UserClass, types: GClass[]): Method {
  const site = new CallSite(type.unit.machine, type.unit, undefined, 'new');
  const call: Method['call'] = (self, args) => (runSuperConstructor(site, type, self as Instance, args), null);
  return { types, varargs: false, isStatic: false, isGenerated: true, call };
}

/** The fields' initial values and the initializer blocks, each kind in the order of the source. */
export function addInitializers(type: UserClass, blocks: ClassDeclaration['initializers']): void {
  const { machine } = type.unit;
  const fields = [...type.fields.values()];
  const steps = (isStatic: boolean) => {
    const ofFields = fields.flatMap((field) => {
      const value = field.isStatic === isStatic && field.declaration?.value;
      if (!value) return [];
      const [evaluate, place] = [compileInitializer(type, value, isStatic), new Place(type.unit, value)];
      return [
        (self: Instance | UserClass) => {
          const initial = cast(machine, evaluate(self), field.type, place);
          machine.store(cellOf(self, field), initial);
        },
      ];
    });
    return [
      ...ofFields,
      ...blocks
        .filter((block) => block.isStatic === isStatic)
        .map(({ body }) => compileInitializer(type, body, isStatic)),
    ];
  };
  let instanceSteps: ReturnType<typeof steps> | undefined;
  type.initializeInstance = (instance) => {
    type.isInstantiated = true;
    for (const step of (instanceSteps ??= steps(false))) step(instance);
  };

  const createConstants = type.initializeStatics;
  type.initializeStatics = () => {
    const statics = fields.filter(({ isStatic }) => isStatic);
    const [inDoubt, { output, peeking }] = [machine.doubt.depth > 0, machine];
    machine.peeking = false;
    machine.undo.suspended(() =>
      machine.doubt.outside(() => {
        for (const field of statics) field.cell = new (field.isFinal ? FinalCell : Cell)(defaultValue(field.type));
        try {
          if (type.shape.superclass instanceof UserClass) type.shape.superclass.initialize();
          createConstants?.();
          for (const step of steps(true)) step(type);
        } catch (thrown) {
          if (!(thrown instanceof Thrown)) throw thrown;
          throw new Abandoned(
            new Place(type.unit, type.declaration).cause(
              'broken',
              `a static initializer of \`${type.simpleName}\` throws`,
            ),
          );
        } finally {
          machine.peeking = peeking;
        }
      }),
    );
    if (inDoubt && machine.output !== output) machine.output = null;
    for (const { cell } of statics) machine.host.addGlobal(cell!);
  };
}
