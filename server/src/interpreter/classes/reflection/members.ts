/** The objects of `java.lang.reflect`, for the members of the user's classes. */
import { Any, Bool, Class, instanceParam, Int, rest, written } from '../../../library/params';
import type { Run } from '../../../library/run';
import { type Methods, methodsOn, mutator, overload, staticsOn, type Table } from '../../../library/table';
import type { Annotation } from '../../../syntax/ast';
import { GArray } from '../../../values/collections/array';
import { GThrowable, Thrown } from '../../../values/errors';
import { GObject, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass, isInstance } from '../../../values/types';
import { capitalize } from '../../dispatch/bean-names';
import { Cell } from '../../frame';
import type { Machine } from '../../machine';
import { cellOf } from '../properties';
import type { UserClass } from '../user-class';
import { annotationsAmong } from './annotations';
import { FLAGS, type JvmField, SYNTHETIC } from './fields';

const ORDER_IN_TEXT = ['public', 'protected', 'private', 'static', 'final', 'transient', 'volatile'] as const;

export class ReflectedField extends GObject {
  readonly isAccessible = new Cell(false);

  constructor(readonly field: JvmField) {
    super();
  }

  get type(): GClass {
    return classNamed('java.lang.reflect.Field');
  }

  override equals(other: Value): boolean {
    return other instanceof ReflectedField && other.javaText() === this.javaText();
  }

  override hashCode(): number {
    return unsupported("a field's hash");
  }

  override javaText(): string {
    const { flags, type, owner, name } = this.field;
    return [...ORDER_IN_TEXT.filter((word) => flags & FLAGS[word]), type.typeName, `${owner.name}.${name}`].join(' ');
  }

  override parts(): Iterable<Value> {
    return [this.isAccessible];
  }

  cellIn(object: Value): Cell {
    const { field, flags, owner, name } = this.field;
    const isOpen = (flags & FLAGS.public) !== 0 || this.isAccessible.value === true;
    const isReached = field && isOpen && (field.isStatic || isInstance(object, owner));
    return isReached ? cellOf(object, field) : unsupported(`this access to the field \`${name}\``);
  }
}

/** A public method, or a constructor, whose name is `<init>`. */
export class Executable extends GObject {
  constructor(
    readonly owner: GClass,
    readonly name: string,
    readonly types: readonly GClass[],
    private readonly perform: (receiver: Value, args: Value[]) => Value,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(`java.lang.reflect.${this.name === '<init>' ? 'Constructor' : 'Method'}`);
  }

  override get active(): boolean {
    return true;
  }

  override equals(): boolean {
    return unsupported('comparing methods');
  }

  override javaText(): string {
    if (this.name !== '<init>') return unsupported("a method's text");
    return `public ${this.owner.name}(${this.types.map(({ typeName }) => typeName).join(',')})`;
  }

  /** Reflection converts no argument, and wraps what the code throws. */
  invoke(receiver: Value, args: Value[]): Value {
    const { types } = this;
    const fits = (arg: Value, index: number) => {
      const { boxed } = types[index]!.shape;
      return arg === null ? !boxed : isInstance(arg, boxed ?? types[index]!);
    };
    if (args.length !== types.length || !args.every(fits)) unsupported('these arguments for reflection');
    try {
      return this.perform(receiver, args);
    } catch (thrown) {
      if (!(thrown instanceof Thrown)) throw thrown;
      throw new Thrown(
        new GThrowable(classNamed('java.lang.reflect.InvocationTargetException'), null, thrown.exception),
      );
    }
  }
}

/** The methods of an AnnotatedElement, given where its annotations are written. */
export function annotated<Self>(source: (self: Self) => [UserClass, readonly Annotation[]]): Methods<Self> {
  const all = overload([], (_: Run, self: Self) => {
    return new GArray(classNamed('java.lang.annotation.Annotation'), annotationsAmong(...source(self)));
  });
  const one = overload([Class], (_: Run, self: Self, wanted) => annotationsAmong(...source(self), wanted)[0] ?? null);
  return {
    getAnnotations: all,
    getDeclaredAnnotations: all,
    getAnnotation: one,
    getDeclaredAnnotation: one,
    isAnnotationPresent: overload(
      [Class],
      (_, self: Self, wanted) => annotationsAmong(...source(self), wanted).length > 0,
    ),
  };
}

const Field = instanceParam('java.lang.reflect.Field', ReflectedField);
const Method = instanceParam('java.lang.reflect.Method', Executable);
const Constructor = instanceParam('java.lang.reflect.Constructor', Executable);

const modifierTests = Object.entries({ ...FLAGS, abstract: 1024 }).map(([word, flag]) => [
  `is${capitalize(word)}`,
  overload([Int], (_, _self: null, flags) => (flags & flag) !== 0),
]);

export const members: Table[] = [
  methodsOn(Field, {
    getName: overload([], (_, { field }) => field.name),
    getType: overload([], (_, { field }) => field.type),
    getModifiers: overload([], (_, { field }) => field.flags),
    getDeclaringClass: overload([], (_, { field }) => field.owner),
    isSynthetic: overload([], (_, { field }) => (field.flags & SYNTHETIC) !== 0),
    setAccessible: mutator([Bool], (run, self, flag) => (run as Machine).store(self.isAccessible, flag)),
    get: overload([Any], (_, self, object) => self.cellIn(object).value),
    set: overload([written(Any), Any], (run, self, object, value) => {
      const { type, flags } = self.field;
      const fits = value === null ? !type.shape.boxed : isInstance(value, type.shape.boxed ?? type);
      if (!fits || flags & FLAGS.final) unsupported('this change of a field');
      (run as Machine).store(self.cellIn(object), value);
    }),
    ...annotated<ReflectedField>(({ field }) => [field.owner, field.field?.declaration?.annotations ?? []]),
  }),
  methodsOn([Method, Constructor], {
    getParameterTypes: overload([], (_, self) => new GArray(classNamed('java.lang.Class'), [...self.types])),
    getParameterCount: overload([], (_, self) => self.types.length),
  }),
  methodsOn(Method, {
    getName: overload([], (_, self) => self.name),
    invoke: mutator([written(Any), rest(Any)], (_, self, receiver, args) => self.invoke(receiver, args)),
  }),
  methodsOn(Constructor, { newInstance: mutator([rest(Any)], (_, self, args) => self.invoke(null, args)) }),
  staticsOn('java.lang.reflect.Modifier', Object.fromEntries(modifierTests) as Methods<null>),
];
