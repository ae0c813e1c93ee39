/** Real Groovy's overloads, from the catalogue, each with whether a library table answers for it. */
import '../../server/src/interpreter/machine';
import { INTRINSICS } from '../../server/src/interpreter/tables';
import { LIBRARY } from '../../server/src/library';
import type { Overload } from '../../server/src/library/table';
import { signaturesIn } from '../../server/src/values/catalogue';
import { classNamed, findClass, OBJECT, type GClass } from '../../server/src/values/types';
import { BY_DESIGN } from './by-design';

export interface Receiver {
  label: string;
  /** The classes whose own members count. */
  declaring: string[];
  /** For an abstract receiver: classes that must all have a method, if the receiver's own tables lack it. */
  concrete?: string[];
}

export interface RealOverload {
  /** `Receiver.name(Type, Type)` */
  text: string;
  state: 'implemented' | 'missing' | 'by design';
  why?: string;
}

const boxed = (type: GClass) => type.shape.boxed ?? type;
export const shortName = (name: string) => name.replace(/^([a-z]\w*\.)+/, '').replaceAll('$', '.');

/** Whether a parameter of ours takes every value of the real one. */
function takes(ours: string, real: string): boolean {
  if (ours === real || ours === OBJECT.name) return true;
  const [wide, narrow] = [findClass(ours), findClass(real)];
  return wide !== undefined && narrow !== undefined && boxed(narrow).isSubtypeOf(boxed(wide));
}

function fits({ params }: Overload<never>, reals: string[]): boolean {
  const last = params.at(-1);
  if (!last?.rest) return params.length === reals.length && reals.every((real, i) => takes(params[i]!.className, real));
  const fixed = params.length - 1;
  return (
    reals.length >= fixed &&
    reals.every((real, index) => {
      const isVariadic = index === fixed && reals.length === params.length;
      return takes(params[Math.min(index, fixed)]!.className, isVariadic ? real.replace(/\[\]$/, '') : real);
    })
  );
}

function isAnswered(receiver: string, name: string, isStatic: boolean, reals: string[]): boolean {
  const serves = (ours: string) => (isStatic ? ours === receiver : takes(ours, receiver));
  return [...INTRINSICS, ...LIBRARY].some(
    (table) =>
      table.isStatic === isStatic &&
      Object.hasOwn(table.methods, name) &&
      table.receivers.some(({ className }) => serves(className)) &&
      [table.methods[name]!].flat().some((overload) => fits(overload, reals)),
  );
}

export function overloadsOf({ declaring, concrete }: Receiver): RealOverload[] {
  return declaring.flatMap((className) => {
    const { members } = classNamed(className).shape;
    if (members === undefined) throw new Error(`The catalogue does not list the members of ${className}.`);
    return [...new Set(members.match(/\w+(?=\()/g))].sort().flatMap((name) =>
      signaturesIn(members, name).flatMap(({ isStatic, parameters }): RealOverload[] => {
        if (!parameters) return [];
        const text = `${shortName(className)}.${name}(${parameters.map(shortName).join(', ')})`;
        const why = BY_DESIGN.find(({ pattern }) => pattern.test(text))?.why;
        if (why) return [{ text, state: 'by design', why }];
        const has = (receiver: string) => isAnswered(receiver, name, isStatic, parameters);
        return [{ text, state: has(className) || (!isStatic && concrete?.every(has)) ? 'implemented' : 'missing' }];
      }),
    );
  });
}
