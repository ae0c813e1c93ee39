/**
 * Under `@CompileStatic` an item is cast to its collection's type argument where it is read. We make no such casts, so
 * a parameter, a variable or a cast is unknown where its items are of other classes than it declares.
 */
import type { Parameter, TypeReference } from '../../syntax/ast';
import { GCollection } from '../../values/collections/collection';
import { GRange } from '../../values/collections/range';
import { GMap } from '../../values/collections/map';
import { GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { type GClass, isInstance, OBJECT } from '../../values/types';
import { Unknown } from '../../values/unknown';
import { readVariable, type Scope } from '../compile/scope';
import type { Action, Code } from '../frame';
import { Place } from '../place';
import { recover } from '../recovery';
import { HostClass } from './host-class';

interface Declared {
  readonly type: GClass;
  readonly args: Declared[];
}

/** The syntax tree has no type arguments, so they are read from the text. Undefined where nothing is to be checked. */
function declaredBy(scope: Scope, reference: TypeReference | undefined): Declared | undefined {
  if (!reference || !scope.member.isCompiledStatically) return undefined;
  const text = scope.unit.source.slice(reference.start, reference.end);
  const path: Declared[] = [{ type: OBJECT, args: [] }];
  for (const [token, name] of text.matchAll(/[<>]|\?\s*super\s+[\w.$]+|(?:\?\s*extends\s+)?([\w.$]+)|\?/g)) {
    const { args } = path.at(-1)!;
    if (token === '<') path.push(args.at(-1)!);
    else if (token === '>') path.pop();
    else args.push({ type: name ? scope.typeOf({ ...reference, name, dimensions: 0 }) : OBJECT, args: [] });
  }
  const [declared] = path[0]!.args;
  return declared?.args.length ? declared : undefined;
}

function fits(value: Value, declared: Declared | undefined): boolean {
  if (!declared || value === null || value instanceof Unknown || declared.type instanceof HostClass) return true;
  const isArray = typeof value === 'object' && value.type.shape.component !== undefined;
  return isArray || (isInstance(value, declared.type) && itemsFit(value, declared));
}

function itemsFit(value: Value, { args: [first, second] }: Declared): boolean {
  if (!first || value instanceof GRange || (value instanceof GObject && value.storage()?.guard?.lost)) return true;
  if (value instanceof GMap)
    return [...value.inAnyOrder()].every((one) => fits(one.key, first) && fits(one.value, second));
  return !(value instanceof GCollection) || [...value.inAnyOrder()].every((item) => fits(item, first));
}

/** A recursive method gets the same collection each time, so one that has kept its size is not searched again. */
function checkerOf(declared: Declared): (value: Value) => Value {
  const sizes = new WeakMap<GObject, number>();
  return (value) => {
    const isReadable = (value instanceof GCollection || value instanceof GMap) && !value.storage()?.guard?.lost;
    if (!isReadable || sizes.get(value) === value.size) return value;
    if (!itemsFit(value, declared)) unsupported('the casts that `@CompileStatic` makes for type arguments');
    sizes.set(value, value.size);
    return value;
  };
}

export function withTypeArguments(scope: Scope, reference: TypeReference | undefined, code: Code): Code {
  const declared = declaredBy(scope, reference);
  if (!declared) return code;
  const check = checkerOf(declared);
  const place = new Place(scope.unit, undefined);
  return (frame) => {
    const value = code(frame);
    try {
      return check(value);
    } catch (thrown) {
      return recover(scope.machine, thrown, place, value);
    }
  };
}

export function checkingTypeArguments(scope: Scope, parameters: readonly Parameter[], body: Action): Action {
  const checks = parameters.flatMap(({ name, type }): Code[] => {
    const declared = scope.outer ? undefined : declaredBy(scope, type);
    if (!declared) return [];
    const read = readVariable(scope.lookup(name)!);
    const check = checkerOf(declared);
    return [(frame) => check(read(frame))];
  });
  return checks.length === 0 ? body : (frame) => (checks.forEach((one) => one(frame)), body(frame));
}
