/** The lists that the JDK's factories make, none of which can grow or shrink. */
import { fail, nullPointer, readOnly } from '../../errors';
import { chargeItems } from '../../heap';
import type { Mutable, Value } from '../../object';
import { classNamed, declareClass, type GClass } from '../../types';
import { outsideArray } from '../array';
import { badIndex, outOfBounds } from '../collection';
import { IndexedList } from '../indexed-list';
import { type Access, isSealed, soughtIn } from '../views/wrapped-collections';

const INDEX_FAULT = 'java.lang.IndexOutOfBoundsException';

export class ConstantList extends IndexedList {
  constructor(
    readonly type: GClass,
    private readonly items: readonly Value[],
    readonly access: Access,
    private readonly refuseIndex: (index: number, size: number) => never,
  ) {
    super();
  }

  get size(): number {
    return this.items.length;
  }

  get(index: number): Value {
    return index >= 0 && index < this.size ? this.items[index]! : this.refuseIndex(index, this.size);
  }

  override checkWritable(): void {
    if (isSealed(this.access)) readOnly();
  }

  override contains(item: Value): boolean {
    return super.contains(soughtIn(this.access, item));
  }

  override indexOf(item: Value): number {
    return super.indexOf(soughtIn(this.access, item));
  }

  override lastIndexOf(item: Value): number {
    return super.lastIndexOf(soughtIn(this.access, item));
  }

  override reorder(items: readonly Value[]): void {
    if (this.type !== SINGLETON) super.reorder(items);
  }

  override storage(): Mutable | undefined {
    return undefined;
  }

  parts(): Iterable<Value> {
    return this.items;
  }
}

const SINGLETON = classNamed('java.util.Collections$SingletonList');

export const emptyList = (): ConstantList =>
  new ConstantList(classNamed('java.util.Collections$EmptyList'), [], 'fixed', (index) =>
    fail(INDEX_FAULT, `Index: ${index}`),
  );

export const singletonList = (item: Value): ConstantList => new ConstantList(SINGLETON, [item], 'fixed', badIndex);

export function copiesOf(item: Value, count: number): ConstantList {
  chargeItems(count);
  const type = declareClass('java.util.Collections$CopiesList', 'java.util.AbstractList', 'java.util.RandomAccess');
  return new ConstantList(type, new Array<Value>(count).fill(item), 'fixed', outOfBounds);
}

/** `List.of(…)` */
export function listOf(items: readonly Value[]): ConstantList {
  if (items.includes(null)) nullPointer();
  if (items.length === 1 || items.length === 2) {
    const refuse = (index: number, size: number): never => fail(INDEX_FAULT, `Index: ${index} Size: ${size}`);
    return new ConstantList(classNamed('java.util.ImmutableCollections$List12'), items, 'strict', refuse);
  }
  return new ConstantList(classNamed('java.util.ImmutableCollections$ListN'), items, 'strict', outsideArray);
}
