import type { ClassDeclaration, FieldDeclaration, Modifier } from '../../syntax/ast';
import type { Value } from '../../values/object';
import { type ClassShape, GClass } from '../../values/types';
import type { Variable } from '../compile/scope';
import type { Target } from '../dispatch/library-call';
import { argumentTypes, nearest, type Signature } from '../dispatch/overloads';
import type { Cell } from '../frame';
import type { Unit } from '../unit';
import type { Instance } from './instance';

export interface Method extends Signature {
  readonly isStatic: boolean;
  readonly isAbstract?: boolean;
  /** Absent if it is public. */
  readonly access?: 'private' | 'protected';
  /** Made by the compiler, as a property's getter is. */
  readonly isGenerated?: boolean;
  /** For a generated getter or setter: the field that is all it touches. */
  readonly accesses?: Field;
  /** For a generated `hashCode`: a hash that finds keys, even where it comes from an identity. */
  readonly hash?: (self: Instance) => number;
  /** The receiver of a constructor is the new instance. */
  readonly call: Target;
}

export interface Field {
  readonly name: string;
  readonly type: GClass;
  readonly owner: UserClass;
  readonly modifiers: readonly Modifier[];
  readonly isStatic: boolean;
  isFinal: boolean;
  /** It has no access modifier, and so has a getter and a setter. */
  isProperty: boolean;
  /** It is in a record's header, so its getter has its own name. */
  isComponent?: boolean;
  declaration: FieldDeclaration | undefined;
  /** Evaluates its initial value, for an instance or for the class. */
  initial: ((self: Value) => Value) | undefined;
  /** A static field's one cell. */
  cell: Cell | undefined;
}

const STATELESS = /^(java\.lang\.(Object|Enum|Record|Number)|groovy\.lang\.(GroovyObjectSupport|Script))$/;

/** A class, interface, trait, enum or record that the user wrote, or the class of a script. */
export class UserClass extends GClass {
  declare readonly shape: ClassShape;
  readonly methods = new Map<string, Method[]>();
  readonly constructors: Method[] = [];
  /** Its own fields, in order. */
  readonly fields = new Map<string, Field>();
  readonly nested = new Map<string, UserClass>();
  /** For an anonymous class: the local variables around it that it uses. */
  captured: Map<string, Variable> | undefined;
  /** Set if something that we can't see may have added members: an annotation, or the host of a script. */
  hasHiddenMembers = false;
  /** What we can't evaluate about its instances, such as an annotation's option. None is made. */
  obstacle: string | undefined;
  /** The transforms that were applied to it. */
  readonly transforms = new Set<string>();
  isDefined = false;
  /** Runs the initial values of its fields, and its initializer blocks. */
  initializeInstance: (instance: Instance) => void = () => {};
  /** Undefined once it has begun. */
  initializeStatics: (() => void) | undefined;
  isInstantiated = false;
  /** The number of closure literals compiled in it. */
  closures = 0;
  private inherited = new Map<string, Method[]>();
  private knownLayout: Map<Field, number> | undefined;
  private knownLineage: UserClass[] | undefined;

  constructor(
    name: string,
    readonly unit: Unit,
    readonly declaration: ClassDeclaration | undefined,
    readonly outer: UserClass | undefined,
  ) {
    super(name, { members: ' ', interfaces: [] });
  }

  /** Itself and its supertypes of the user's, in the order in which methods are sought. A later trait comes first. */
  get lineage(): UserClass[] {
    if (this.knownLineage) return this.knownLineage;
    const { superclass, interfaces = [] } = this.shape;
    const isTrait = (type: GClass) => type instanceof UserClass && type.declaration?.form === 'trait';
    const parents = [
      ...interfaces.filter(isTrait).reverse(),
      superclass,
      ...interfaces.filter((type) => !isTrait(type)),
    ];
    const all = [this, ...parents.flatMap((parent) => (parent instanceof UserClass ? parent.lineage : []))];
    return (this.knownLineage = all.filter((type, index) => all.lastIndexOf(type) === index));
  }

  /** The traits that it has and its superclass lacks, a later one first. */
  get traits(): UserClass[] {
    const { superclass } = this.shape;
    const inherited = superclass instanceof UserClass ? superclass.lineage : [];
    return this.lineage.filter(
      (type) => type !== this && type.declaration?.form === 'trait' && !inherited.includes(type),
    );
  }

  /** The nearest superclass that is not the user's, if it has state of its own. */
  get libraryParent(): GClass | undefined {
    const { superclass } = this.shape;
    if (superclass instanceof UserClass) return superclass.libraryParent;
    return superclass && !STATELESS.test(superclass.name) ? superclass : undefined;
  }

  /** Whether it may have members that we can't see. */
  get isOpen(): boolean {
    return this.lineage.some((type) => type.hasHiddenMembers);
  }

  /** The index of each instance field among an instance's cells. */
  get layout(): ReadonlyMap<Field, number> {
    if (this.knownLayout) return this.knownLayout;
    const fields = this.lineage.toReversed().flatMap((type) => [...type.fields.values()]);
    return (this.knownLayout = new Map(
      fields.filter(({ isStatic }) => !isStatic).map((field, index) => [field, index]),
    ));
  }

  addInterface(type: GClass): void {
    const { interfaces = [] } = this.shape;
    if (!interfaces.includes(type)) this.shape.interfaces = [type, ...interfaces];
    this.knownLineage = undefined;
  }

  addMethod(name: string, method: Method): void {
    this.methods.set(name, [...(this.methods.get(name) ?? []), method]);
    this.inherited = new Map();
  }

  /** Its own and the inherited ones that it does not override. */
  methodsNamed(name: string): Method[] {
    let methods = this.inherited.get(name);
    if (!methods) this.inherited.set(name, (methods = methodsIn(this.lineage, name)));
    return methods;
  }

  fieldNamed(name: string): Field | undefined {
    for (const type of this.lineage) {
      const field = type.fields.get(name);
      if (field) return field;
    }
    return undefined;
  }

  hasConstructorFor(args: Value[]): boolean {
    return nearest(this.constructors, argumentTypes(args)).length > 0;
  }

  /** Runs its static initializers, if they have not begun. */
  initialize(): void {
    const { initializeStatics } = this;
    this.initializeStatics = undefined;
    initializeStatics?.();
  }
}

export function methodsIn(lineage: UserClass[], name: string): Method[] {
  const all = lineage.flatMap((type) => type.methods.get(name) ?? []);
  const concreteFirst = [...all.filter(({ isAbstract }) => !isAbstract), ...all.filter(({ isAbstract }) => isAbstract)];
  return concreteFirst.filter(
    (method, index) => concreteFirst.findIndex((other) => sameTypes(other, method)) === index,
  );
}

export function sameTypes(left: Signature, right: Signature): boolean {
  return left.types.length === right.types.length && left.types.every((type, index) => type === right.types[index]);
}

export function staticCell(field: Field): Cell {
  if (field.owner.initializeStatics) field.owner.initialize();
  return field.cell!;
}
