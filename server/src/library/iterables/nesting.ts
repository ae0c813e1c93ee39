/** The methods on collections of collections. */
import type { GClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import { GCollection, GList } from '../../values/collections/collection';
import { nullPointer } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import { contentOf, GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, isInstance } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyIterable, Closure, instanceParam, List, ObjectArray, PRIMITIVE_ARRAYS } from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { collectionLike, walk } from './items';

const LIST = classNamed('java.util.List');
const STREAM = classNamed('java.util.stream.BaseStream');
const Matrices = ['int', 'long', 'double'].map((name) => instanceParam(`${name}[][]`, GArray));

/** Groovy asks whether it is the very same object, which can't be told of strings and of all but small numbers. */
function isOnly(item: Value, collection: GCollection): boolean {
  if (collection.size !== 1 || known(collection.toArray()[0]!) !== item) return false;
  const isShared = typeof item !== 'string' && (item instanceof GObject || Math.abs(Number(item)) < 128);
  return isShared || unsupported('the identity of a string or a number');
}

function flattenInto(flat: Value[], source: Value, transform?: GClosure): Value[] {
  for (const item of walk(source)) {
    if (contentOf(known(item)) instanceof GCollection || item instanceof GArray) flattenInto(flat, item, transform);
    else if (!transform) flat.push(item);
    else {
      const result = known(transform.call(item));
      if (result instanceof GCollection && !isOnly(item, result)) flattenInto(flat, result, transform);
      else flat.push(result);
    }
  }
  return flat;
}

function asRow(run: Run, item: Value): GList {
  if (isInstance(item, STREAM)) unsupported('transposing streams');
  const row = item instanceof GList ? item : contentOf(known(run.cast(item, LIST)));
  if (row === null) return nullPointer('Cannot invoke "java.util.List.size()" because "list" is null');
  return row instanceof GList ? row : unsupported("transposing a list of the script's own class");
}

function transpose(run: Run, items: Value[]): ArrayList {
  const rows = items.map((item) => asRow(run, item));
  const width = rows.reduce((least, row) => Math.min(least, row.size), rows[0]?.size ?? 0);
  chargeItems(width * (rows.length + 4));
  const columns: Value[] = [];
  for (let index = 0; index < width; index++) columns.push(new ArrayList(rows.map((row) => row.get(index))));
  return new ArrayList(columns);
}

/** The first row decides the width: a longer one fails, and a shorter one leaves zeros. */
function transposeMatrix(run: Run, matrix: GArray): GArray {
  const rowAt = (index: number): GArray => (known(matrix.get(index)) as GArray | null) ?? nullPointer();
  const { size: width, component } = rowAt(0);
  chargeItems(width * matrix.size);
  const zeros = new Array<Value>(matrix.size).fill(run.cast(0, component));
  const result = new GArray(
    matrix.component,
    Array.from({ length: width }, () => new GArray(component, zeros.slice())),
  );
  for (let row = 0; row < matrix.size; row++) {
    rowAt(row).items.forEach((item, column) => (result.get(column) as GArray).set(row, item));
  }
  return result;
}

export const nesting = [
  methodsOn([AnyIterable, ObjectArray, ...PRIMITIVE_ARRAYS], {
    flatten: overload([], (_run, self) => collectionLike(self, flattenInto([], self))),
  }),
  methodsOn(AnyIterable, {
    flatten: overload([Closure], (_run, self, transform) => collectionLike(self, flattenInto([], self, transform))),
  }),
  methodsOn(List, { transpose: overload([], (run, self) => transpose(run, self.toArray())) }),
  methodsOn(Matrices, { transpose: overload([], transposeMatrix) }),
];
