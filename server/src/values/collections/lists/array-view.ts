import type { Mutable, Value } from '../../object';
import { classNamed, type GClass } from '../../types';
import { type GArray, storeIn } from '../array';
import { IndexedList } from '../indexed-list';

/** `Arrays.asList(…)`, which reads and writes through to its array. */
export class ArrayView extends IndexedList {
  constructor(private readonly array: GArray) {
    super();
  }

  get type(): GClass {
    return classNamed('java.util.Arrays$ArrayList');
  }

  get size(): number {
    return this.array.size;
  }

  get(index: number): Value {
    return this.array.get(index);
  }

  override set(index: number, item: Value): Value {
    const old = this.get(index);
    storeIn(this.array, index, item);
    return old;
  }

  override storage(): Mutable {
    return this.array;
  }

  parts(): Iterable<Value> {
    return [this.array];
  }
}
