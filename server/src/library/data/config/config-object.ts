import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { filled, GMap } from '../../../values/collections/map';
import { GObject, type Value } from '../../../values/object';
import { javaText, toText } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { descend } from '../nesting';

export const CONFIG_OBJECT = 'groovy.util.ConfigObject';

/** A map in which reading an absent property makes an empty ConfigObject for it. */
export class ConfigObject extends LinkedHashMap {
  override get type(): GClass {
    return classNamed(CONFIG_OBJECT);
  }

  override get active(): boolean {
    return true;
  }

  override getProperty(name: string): Value {
    if (name === 'configFile') return null;
    if (!this.has(name)) this.put(name, new ConfigObject());
    return this.get(name) ?? null;
  }

  override clone(): GMap {
    return filled(new ConfigObject(), this);
  }

  override equals(other: Value): boolean {
    return this === other;
  }

  override hashCode(): number {
    return GObject.prototype.hashCode.call(this);
  }

  override javaText(): string {
    return toText(this);
  }
}

/** Maps on both sides merge in turn; any other value replaces what was there. */
export function merge(target: GMap, source: GMap, depth = 0): GMap {
  for (const { key, value } of source) {
    const present = known(target.get(key) ?? null);
    if (present instanceof GMap && present.size > 0 && known(value) instanceof GMap)
      merge(present, value as GMap, descend(depth));
    else target.put(key, value);
  }
  return target;
}

/** Each value that is not a map, under the keys that lead to it joined by dots. */
export function* leavesOf(map: GMap, prefix = '', depth = 0): Iterable<[string, Value]> {
  for (const { key, value } of map) {
    if (known(value) instanceof GMap) yield* leavesOf(value as GMap, `${prefix}${javaText(key)}.`, descend(depth));
    else yield [prefix + javaText(key), value];
  }
}
