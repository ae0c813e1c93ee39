import { failCast } from '../../../values/class-cast';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import type { GMap } from '../../../values/collections/map';
import { GString } from '../../../values/gstring';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass, STRING } from '../../../values/types';
import { known } from '../../../values/unknown';

export const LAZY_MAP = 'org.apache.groovy.json.internal.LazyMap';

let lazyMapClass: GClass | undefined;

/** What JsonSlurper and YamlSlurper make of an object. Its `put` takes only a String, but its `putAll` any key. */
export class LazyMap extends LinkedHashMap {
  override get type(): GClass {
    return (lazyMapClass ??= classNamed(LAZY_MAP));
  }

  override put(key: Value, value: Value): Value | undefined {
    if (typeof key === 'string' || known(key) === null) return super.put(key, value);
    return key instanceof GString ? unsupported('a GString as a key of parsed JSON') : failCast(key, STRING);
  }

  override putAll(source: GMap): void {
    for (const { key, value } of source) super.put(key, value);
  }
}
