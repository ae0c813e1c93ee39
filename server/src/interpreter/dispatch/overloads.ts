/** Chooses among overloads by the run-time types of the arguments, as Groovy does. */
import type { Run } from '../../library/run';
import { GArray } from '../../values/collections/array';
import { iterate } from '../../values/collections/iterate';
import type { Value } from '../../values/object';
import { classNamed, type GClass, NULL, OBJECT, STRING, typeOf } from '../../values/types';
import { Unknown } from '../../values/unknown';
import { HostClass } from '../classes/host-class';
import { soleMethodOf } from './functional';

export interface Signature {
  readonly types: readonly GClass[];
  /** The last type is an array, which also takes any number of loose arguments. */
  readonly varargs: boolean;
}

/** Undefined stands for an unknown argument, which may fit anything. */
export type ArgumentTypes = readonly (GClass | undefined)[];

const GSTRING = classNamed('groovy.lang.GString');
const CLOSURE = classNamed('groovy.lang.Closure');
const NUMBERS = ['Byte', 'Short', 'Integer', 'Long', 'BigInteger', 'Float', 'Double', 'BigDecimal'];
const RANKS = new Map(NUMBERS.map((name, rank) => [`java.${name.startsWith('Big') ? 'math' : 'lang'}.${name}`, rank]));
const [INTEGER_RANK, BIG_INTEGER_RANK, FLOAT_RANK, BIG_DECIMAL_RANK] = [2, 4, 5, 7];

const Distance = { supertype: 20, coerced: 500, object: 1000, narrowed: 1100, packed: 5000 };

export const argumentType = (value: Value): GClass | undefined =>
  value instanceof Unknown ? undefined : typeOf(value);
export const argumentTypes = (args: readonly Value[]): ArgumentTypes => args.map(argumentType);

function numberDistance(to: number, from: number): number {
  if (from === BIG_INTEGER_RANK && to !== BIG_DECIMAL_RANK) {
    if (to === INTEGER_RANK) return Distance.narrowed;
    return to > from ? Distance.narrowed + numberDistance(to, BIG_DECIMAL_RANK) : -1;
  }
  if (from === BIG_DECIMAL_RANK) return to >= FLOAT_RANK ? 2 * (from - to) : -1;
  if (from === FLOAT_RANK) return to > from ? to - from : -1;
  return to > from ? 2 * (to - from) : -1;
}

/** Null is nearest to the type with the fewest superclasses. */
function nullDistance(parameter: GClass): number {
  let depth = 0;
  for (let type: GClass | undefined = parameter; type && type !== OBJECT; type = type.shape.superclass) depth++;
  return depth === 0 ? 0 : Distance.supertype + depth;
}

/** How far an argument is from a parameter's type, or -1 if it does not fit. */
function distance(parameter: GClass, argument: GClass | undefined): number {
  if (argument === undefined) return 0;
  if (argument === NULL) return parameter.shape.boxed ? -1 : nullDistance(parameter);
  const wanted = parameter.shape.boxed ?? parameter;
  if (wanted === argument) return 0;
  if (wanted === OBJECT) return Distance.object;
  if (argument.isSubtypeOf(wanted)) {
    let between = 0;
    for (const ancestor of argument.ancestors.keys()) if (ancestor.isSubtypeOf(wanted)) between++;
    return Distance.supertype + between;
  }
  const [to, from] = [RANKS.get(wanted.name), RANKS.get(argument.name)];
  if (to !== undefined && from !== undefined) return numberDistance(to, from);
  if (wanted === STRING) return argument.isSubtypeOf(GSTRING) ? Distance.coerced : -1;
  if (wanted instanceof HostClass) return wanted.admits(argument) ? Distance.narrowed : -1;
  return argument.isSubtypeOf(CLOSURE) && soleMethodOf(wanted) ? Distance.coerced : -1;
}

function passesArray({ types }: Signature, args: ArgumentTypes): boolean {
  const last = args.at(-1);
  return args.length === types.length && last !== undefined && distance(types.at(-1)!, last) >= 0;
}

/** The sum of the arguments' distances, or -1. */
export function fit(signature: Signature, args: ArgumentTypes): number {
  const { types, varargs } = signature;
  const packs = varargs && !passesArray(signature, args);
  if (packs ? args.length < types.length - 1 : args.length !== types.length) return -1;
  let sum = packs ? Distance.packed : 0;
  for (let i = 0; i < args.length; i++) {
    const one = distance(packs && i >= types.length - 1 ? types.at(-1)!.shape.component! : types[i]!, args[i]);
    if (one < 0) return -1;
    sum += one;
  }
  return sum;
}

/** The candidates that fit best. Where an argument is unknown, all that may fit. */
export function nearest<T extends Signature>(candidates: readonly T[], args: ArgumentTypes): T[] {
  const distances = candidates.map((candidate) => fit(candidate, args));
  const fitting = distances.filter((sum) => sum >= 0);
  const best = args.includes(undefined) ? undefined : Math.min(...fitting);
  return candidates.filter((_, index) => distances[index]! >= 0 && distances[index] === (best ?? distances[index]));
}

/** A primitive array in the place of an `Object...` gives its items. */
export function spreadsPrimitives({ types, varargs }: Signature, args: ArgumentTypes): boolean {
  const isPrimitiveArray = args.at(-1)?.shape.component?.shape.boxed !== undefined;
  return varargs && isPrimitiveArray && args.length === types.length && types.at(-1)!.shape.component === OBJECT;
}

function convert(run: Run, value: Value, type: GClass): Value {
  return type === OBJECT || value === null ? value : run.cast(value, type);
}

/** Gives arguments that fit a signature its types, and packs the loose ones. */
export function convertArguments(run: Run, signature: Signature, args: Value[]): Value[] {
  const { types, varargs } = signature;
  const last = types.length - 1;
  if (varargs && spreadsPrimitives(signature, argumentTypes(args))) {
    return convertArguments(run, signature, [...args.slice(0, last), new GArray(OBJECT, [...iterate(args[last]!)])]);
  }
  // An unknown in the array's place may be the array or its one item.
  const isOpen = args.length === types.length && args[last] instanceof Unknown;
  if (!varargs || isOpen || passesArray(signature, argumentTypes(args))) {
    return args.map((arg, index) => (isOpen && varargs && index === last ? arg : convert(run, arg, types[index]!)));
  }
  const component = types[last]!.shape.component!;
  const converted = args.map((arg, index) => convert(run, arg, index < last ? types[index]! : component));
  return [...converted.slice(0, last), new GArray(component, converted.slice(last))];
}
