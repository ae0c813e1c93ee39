import { GObject, type Value } from '../object';

/** A number other than an Integer or a Long. */
export abstract class GNumber extends GObject {
  /** Tells numbers from other objects for the compiler. */
  declare readonly isNumber: true;
}

export type Numeric = number | bigint | GNumber;

export function isNumeric(value: Value): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof GNumber;
}
