import { nullPointer } from '../../errors';
import type { Value } from '../../object';
import { ChainedMap, type ChainNode } from '../chained-map';

/** A hash table that refuses null, as a key and as a value. */
export abstract class NullFreeMap extends ChainedMap {
  override checkValue(value: Value): void {
    if (value === null) nullPointer();
  }

  override put(key: Value, value: Value): Value | undefined {
    this.checkValue(value);
    return super.put(key, value);
  }

  protected override nodeOf(key: Value): ChainNode | undefined {
    return super.nodeOf(key ?? nullPointer());
  }
}
