import { failComparison } from '../values/class-cast';
import { GArray } from '../values/collections/array';
import { fail, illegalArgument } from '../values/errors';
import { GObject, type Value } from '../values/object';
import { classNamed, type GClass } from '../values/types';
import { lazy } from './lazy';
import { param, Str } from './params';
import { methodsOn, overload, type Param, staticsOn, type Table } from './table';

/** A constant of one of the JDK's enums. */
export class EnumConstant<Name extends string = string> extends GObject {
  constructor(
    readonly type: GClass,
    readonly name: Name,
    readonly ordinal: number,
    private readonly text: string,
  ) {
    super();
  }

  override javaText(): string {
    return this.text;
  }

  override compareTo(other: Value): number {
    if (other instanceof EnumConstant && other.type === this.type) return this.ordinal - other.ordinal;
    return other instanceof EnumConstant
      ? fail('java.lang.ClassCastException', null)
      : failComparison(other, classNamed('java.lang.Enum'));
  }
}

export interface LibraryEnum<Name extends string> {
  readonly param: Param<EnumConstant<Name>>;
  /** Its constants, and the methods that every enum has. */
  readonly tables: Table[];
  named(name: Name): EnumConstant<Name>;
  /** Counts round past either end. */
  at(ordinal: number): EnumConstant<Name>;
}

/** `textOf` is for an enum whose `toString` is not its name. */
export function libraryEnum<Name extends string>(
  className: string,
  names: readonly Name[],
  textOf = (name: Name): string => name,
): LibraryEnum<Name> {
  const type = lazy(() => classNamed(className));
  const constants = lazy(() => names.map((name, ordinal) => new EnumConstant(type(), name, ordinal, textOf(name))));
  const at = (ordinal: number): EnumConstant<Name> => constants().at(ordinal % names.length)!;
  const named = (name: string): EnumConstant<Name> =>
    constants().find((constant) => constant.name === name) ?? illegalArgument(`No enum constant ${className}.${name}`);
  const Constant = param(className, (value) =>
    value instanceof EnumConstant ? (value as EnumConstant<Name>) : undefined,
  );
  const tables = [
    staticsOn(className, {
      ...Object.fromEntries(names.map((name, ordinal) => [`.${name}`, overload([], () => at(ordinal))])),
      values: overload([], () => new GArray(type(), [...constants()])),
      valueOf: overload([Str], (_run, _self, name) => named(name)),
    }),
    methodsOn(Constant, {
      name: overload([], (_run, self) => self.name),
      ordinal: overload([], (_run, self) => self.ordinal),
      getDeclaringClass: overload([], (_run, self) => self.type),
      next: overload([], (_run, self) => at(self.ordinal + 1)),
      previous: overload([], (_run, self) => at(self.ordinal - 1)),
      compareTo: overload([Constant], (_run, self, other) => self.compareTo(other)),
    }),
  ];
  return { param: Constant, tables, named, at };
}
