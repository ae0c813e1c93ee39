import { fail, noSuchElement } from '../errors';
import { chargeItems } from '../heap';
import { Mutable, type Value } from '../object';
import { type GClass, isInstance, OBJECT } from '../types';
import { known } from '../unknown';
import type { Cursor } from './cursor';

/** A Java array. Whoever fills it has already cast the items to its component type. */
export class GArray extends Mutable {
  readonly type: GClass;

  constructor(
    readonly component: GClass,
    private store: Value[],
  ) {
    super();
    this.type = component.arrayType();
  }

  get size(): number {
    return this.store.length;
  }

  get items(): readonly Value[] {
    this.reading();
    return this.store;
  }

  get(index: number): Value {
    this.checkIndex(index);
    return this.items[index]!;
  }

  set(index: number, item: Value): void {
    this.checkIndex(index);
    this.writing();
    this.store[index] = item;
  }

  override truth(): boolean {
    return this.size > 0;
  }

  override cursor(): Cursor {
    let position = 0;
    return {
      hasNext: () => position < this.size,
      next: () => (position < this.size ? this.items[position++]! : noSuchElement(null)),
    };
  }

  override parts(): Iterable<Value> {
    return this.store;
  }

  override save(): () => void {
    chargeItems(this.size);
    const store = this.store.slice();
    return () => void (this.store = store);
  }

  private checkIndex(index: number): void {
    if (!(index >= 0 && index < this.size)) outsideArray(index, this.size);
  }
}

export function outsideArray(index: number, length: number): never {
  return fail('java.lang.ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}

/** Stores an item as the JVM does, with a check of its class and no conversion. */
export function storeIn(array: GArray, index: number, item: Value): void {
  const { component } = array;
  const fits = component === OBJECT || component.shape.boxed !== undefined;
  if (!fits && known(item) !== null && !isInstance(item, component)) fail('java.lang.ArrayStoreException');
  array.set(index, item);
}
