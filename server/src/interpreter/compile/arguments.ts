/** Lists of expressions, some of which may be spread. */
import type { Expression } from '../../syntax/ast';
import { GArray } from '../../values/collections/array';
import { GList } from '../../values/collections/collection';
import { iterate } from '../../values/collections/iterate';
import { illegalArgument } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import { contentOf, type Value } from '../../values/object';
import { toText } from '../../values/text';
import { type GClass, typeOf } from '../../values/types';
import { known, type Unknown } from '../../values/unknown';
import type { ArgumentTypes } from '../dispatch/overloads';
import type { Frame } from '../frame';
import type { Place } from '../place';
import { recover } from '../recovery';
import { compileExpression } from './expressions';
import type { Scope } from './scope';

/** An unknown stands for all of them where their number is not known. */
export type Arguments = (frame: Frame) => Value[] | Unknown;

export function compileArguments(scope: Scope, nodes: readonly Expression[], place: Place): Arguments {
  const codes = nodes.map((node) => compileExpression(scope, node.kind === 'Spread' ? node.value : node));
  const [first, second] = codes;
  if (nodes.every(({ kind }) => kind !== 'Spread')) {
    if (!first) return () => [];
    if (!second) return (frame) => [first(frame)];
    if (codes.length === 2) return (frame) => [first(frame), second(frame)];
    return (frame) => codes.map((code) => code(frame));
  }
  // Groovy evaluates the spread ones last.
  const order = [...nodes.keys()].sort(
    (a, b) => Number(nodes[a]!.kind === 'Spread') - Number(nodes[b]!.kind === 'Spread'),
  );
  return (frame) => {
    const values: Value[] = codes.map(() => null);
    for (const index of order) values[index] = codes[index]!(frame);
    try {
      const spread: Value[] = [];
      values.forEach((value, index) =>
        nodes[index]!.kind === 'Spread' ? spreadInto(spread, value) : spread.push(value),
      );
      return spread;
    } catch (thrown) {
      return recover(scope.machine, thrown, place, ...values);
    }
  };
}

/** The types that arguments are cast to, which choose the overload in place of their own. */
export function castsAmong(scope: Scope, nodes: readonly Expression[]): ArgumentTypes | undefined {
  const castOf = (node: Expression): GClass | undefined => {
    if (node.kind === 'Parenthesized') return castOf(node.value);
    const type = node.kind === 'Cast' ? scope.typeOf(node.type) : undefined;
    return type?.shape.boxed ? undefined : type;
  };
  const casts = nodes.map(castOf);
  return casts.some(Boolean) && nodes.every(({ kind }) => kind !== 'Spread') ? casts : undefined;
}

function spreadInto(items: Value[], given: Value): void {
  const value = contentOf(known(given));
  if (value === null) return void items.push(null);
  if (!(value instanceof GList || value instanceof GArray)) {
    return illegalArgument(
      typeof value === 'object'
        ? undefined
        : `Cannot spread the type ${typeOf(value).name} with value ${toText(value)}`,
    );
  }
  chargeItems(items.length + value.size);
  for (const item of iterate(value)) items.push(item);
}
