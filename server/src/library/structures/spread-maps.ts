/** groovy.lang.SpreadMap, the operand of `*:`. */
import { GArray } from '../../values/collections/array';
import { HashMap } from '../../values/collections/hash-map';
import { GMap } from '../../values/collections/map';
import { fail } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { AnyIterable, AnyMap, instanceParam, ObjectArray } from '../params';
import { methodsOn, overload } from '../table';
import { itemsOf } from '../iterables/items';

class SpreadMap extends HashMap {
  private isSealed = false;

  constructor(keysAndValues: Value[]) {
    super();
    for (let at = 0; at < keysAndValues.length; at += 2) this.put(keysAndValues[at]!, keysAndValues[at + 1]!);
    this.isSealed = true;
  }

  override get type(): GClass {
    return classNamed('groovy.lang.SpreadMap');
  }

  override hashCode(): never {
    return unsupported('the hash of a SpreadMap');
  }

  override javaText(): never {
    return unsupported('the text of a SpreadMap');
  }

  override clone(): never {
    return unsupported('a copy of a SpreadMap');
  }

  override writing(): void {
    if (this.isSealed) unsupported('changing a SpreadMap');
    super.writing();
  }
}

function toSpreadMap(source: Value): SpreadMap {
  const items = itemsOf(source);
  if (items.length % 2 === 0) return new SpreadMap(items);
  const kind = source instanceof GArray ? 'Object[]' : 'List';
  return fail(
    'groovy.lang.GroovyRuntimeException',
    `Fail to convert ${kind} to SpreadMap, because its size is not even.`,
  );
}

const spread = overload([], (_run, self: GMap) => new SpreadMap([...self].flatMap(({ key, value }) => [key, value])));

export const spreadMaps = [
  methodsOn(AnyMap, { spread, toSpreadMap: spread }),
  methodsOn([AnyIterable, ObjectArray], { toSpreadMap: overload([], (_run, self) => toSpreadMap(self)) }),
  methodsOn(instanceParam('groovy.lang.SpreadMap', SpreadMap), {
    toString: overload([], (_run, self: SpreadMap) => self.javaText()),
  }),
];
