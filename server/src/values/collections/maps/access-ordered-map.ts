import type { Value } from '../../object';
import { LinkedHashMap } from '../linked-hash-map';
import { filled, type GMap } from '../map';

/** `new LinkedHashMap(capacity, loadFactor, true)`, which moves each key that is read or written to its end. */
export class AccessOrderedMap extends LinkedHashMap {
  override get(key: Value): Value | undefined {
    const slot = this.slotOf(key);
    if (slot < 0) return undefined;
    const [kept, value] = [this.keyAt(slot)!, this.valueAt(slot)];
    if (this.nextSlot(slot + 1) >= 0) super.put(kept, this.removeAt(slot));
    return value;
  }

  /** Looks without moving the key. */
  peek(key: Value): Value | undefined {
    return super.get(key);
  }

  override has(key: Value): boolean {
    return this.slotOf(key) >= 0;
  }

  override put(key: Value, value: Value): Value | undefined {
    this.get(key);
    return super.put(key, value);
  }

  override clone(): GMap {
    return filled(new AccessOrderedMap(), this);
  }

  override get active(): boolean {
    return true;
  }
}
