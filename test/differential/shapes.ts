/** The static types that keep a generated chain well typed. Any value may be null all the same. */
export type Shape = Simple | Many | Keyed;

/** `number` mixes number classes. A `row` is a map with a name, an age and tags. Little is known of `any`. */
export interface Simple {
  kind: 'int' | 'number' | 'string' | 'boolean' | 'row' | 'any';
}

/** A `collection` is neither a list nor a set, or may be either. */
export interface Many {
  kind: 'list' | 'set' | 'range' | 'array' | 'iterator' | 'queue' | 'collection';
  item: Shape;
}

export interface Keyed {
  kind: 'map' | 'entry';
  key: Shape;
  value: Shape;
}

export const INT: Shape = { kind: 'int' };
export const NUMBER: Shape = { kind: 'number' };
export const STRING: Shape = { kind: 'string' };
export const BOOLEAN: Shape = { kind: 'boolean' };
export const ROW: Shape = { kind: 'row' };
export const ANY: Shape = { kind: 'any' };

export const many = (kind: Many['kind'], item: Shape): Shape => ({ kind, item });
export const listOf = (item: Shape) => many('list', item);
export const mapOf = (key: Shape, value: Shape): Shape => ({ kind: 'map', key, value });

/** What iterating over a value gives. */
export function itemOf(shape: Shape): Shape {
  if ('item' in shape) return shape.item;
  if (shape.kind === 'map') return { ...shape, kind: 'entry' };
  return shape.kind === 'string' ? STRING : shape.kind === 'int' ? INT : ANY;
}

export const keyOf = (shape: Shape) => ('key' in shape ? shape.key : ANY);
export const valueOf = (shape: Shape) => ('value' in shape ? shape.value : ANY);
export const leafOf = (shape: Shape): Shape => ('item' in shape ? leafOf(shape.item) : shape);
