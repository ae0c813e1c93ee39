/** `value as Type`, where the value's own class has no rule for it. */
import { GClosure } from '../../values/closure';
import { GMap } from '../../values/collections/map';
import { fail, nullPointer, Thrown } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { textOrNull } from '../../values/text';
import { BOOLEAN, findClass, type GClass, isInstance, STRING } from '../../values/types';
import { Any, Class } from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';

/** A map that can't set a class's properties overrides its methods. */
function mapAsOwnClass(run: Run, map: GMap, type: GClass): Value {
  try {
    return run.cast(map, type);
  } catch (thrown) {
    if (!(thrown instanceof Thrown) || thrown.exception.type.simpleName !== 'GroovyCastException') throw thrown;
    return run.proxy(map, type);
  }
}

const FINAL_SCALAR = /^java\.lang\.(Character|Byte|Short|Integer|Long|Float|Double)$/;

/** Where a class refuses the entries, Groovy goes on to try a proxy for it. */
function mapAsLibraryClass(run: Run, map: GMap, type: GClass): Value {
  const { name } = type.shape.boxed ?? type;
  if (FINAL_SCALAR.test(name)) {
    const message = `Cannot coerce a map to class ${name} because it is a final class`;
    return fail('org.codehaus.groovy.runtime.typehandling.GroovyCastException', message);
  }
  try {
    return run.cast(map, type);
  } catch (thrown) {
    if (!(thrown instanceof Thrown)) throw thrown;
    return unsupported(`these entries as a ${type.simpleName}`);
  }
}

export const coercion = methodsOn(Any, {
  asType: overload([Class], (run, self, type) => {
    if (self === null) return type.shape.boxed === BOOLEAN ? false : type.shape.boxed ? nullPointer() : null;
    if (type === STRING) return textOrNull(self);
    if (isInstance(self, type)) return self;
    if (type.shape.isInterface) return run.proxy(self, type);
    const isOwnClass = findClass(type.typeName) !== type && !type.shape.component;
    if (isOwnClass && self instanceof GClosure) return run.proxy(self, type);
    // Unlike a cast, `as` names the boxed class in its message.
    if (!(self instanceof GMap))
      return run.cast(self, /^(char|boolean)$/.test(type.name) ? type : (type.shape.boxed ?? type));
    return isOwnClass ? mapAsOwnClass(run, self, type) : mapAsLibraryClass(run, self, type);
  }),
});
