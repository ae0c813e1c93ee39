/** Short forms for table entries that need nothing of the run. */
import type { Value } from '../values/object';
import type { Arguments, Methods, Overload, Param } from './table';

/** A method that depends on its receiver and arguments alone. */
export function pure<Self, const P extends readonly Param<unknown>[]>(
  params: P,
  body: (self: Self, ...args: Arguments<P>) => Value,
): Overload<Self> {
  const call = body as (self: Self, ...args: never[]) => Value;
  return { params, body: (_run, self, ...args) => call(self, ...args), mutates: false };
}

/** A static method or a constructor that depends on its arguments alone. */
export function fn<const P extends readonly Param<unknown>[]>(
  params: P,
  body: (...args: Arguments<P>) => Value,
): Overload<null> {
  const call = body as (...args: never[]) => Value;
  return { params, body: (_run, _self, ...args) => call(...args), mutates: false };
}

/** Static fields. */
export function constants(fields: Record<string, Value | (() => Value)>): Methods<null> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      `.${name}`,
      fn([], typeof value === 'function' ? value : () => value),
    ]),
  );
}
