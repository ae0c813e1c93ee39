import { fail, nullPointer } from '../../errors';
import type { Value } from '../../object';
import { classNamed, type GClass, isInstance } from '../../types';
import { known } from '../../unknown';
import { type Cursor, unlessChanged } from '../cursor';
import { filled, type GEntry } from '../map';
import { TreeMap } from '../tree-map';
import { WrappedMap } from '../views/wrapped-maps';

export class EnumMap extends WrappedMap {
  constructor(readonly keyType: GClass) {
    super(classNamed('java.util.EnumMap'), new TreeMap());
  }

  override get(key: Value): Value | undefined {
    return isInstance(key, this.keyType) ? super.get(key) : undefined;
  }

  override has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override put(key: Value, value: Value): Value | undefined {
    if (known(key) === null) nullPointer();
    return isInstance(key, this.keyType) ? super.put(key, value) : fail('java.lang.ClassCastException');
  }

  override remove(key: Value): Value | undefined {
    return this.has(key) ? super.remove(key) : undefined;
  }

  override cursor(): Cursor<GEntry> {
    return unlessChanged(super.cursor(), () => this.inner.modCount);
  }

  override clone(): EnumMap {
    return filled(new EnumMap(this.keyType), this);
  }
}
