/** `value as Type`, where the value's own class has no rule for it. */
import { GClosure } from '../../values/closure';
import { GMap } from '../../values/collections/map';
import { nullPointer } from '../../values/errors';
import { unsupported } from '../../values/signal';
import { toText } from '../../values/text';
import { BOOLEAN, findClass, isInstance, STRING } from '../../values/types';
import { Any, Class } from '../params';
import { methodsOn, overload } from '../table';

export const coercion = methodsOn(Any, {
  asType: overload([Class], (run, self, type) => {
    const needsProxy =
      type.shape.isInterface && !(self instanceof GClosure || self instanceof GMap) && !isInstance(self, type);
    if (self !== null && needsProxy && findClass(type.name) === type)
      return unsupported(`a proxy for ${type.simpleName}`);
    if (self !== null) return type === STRING ? toText(self) : run.cast(self, type);
    if (type.shape.boxed === BOOLEAN) return false;
    return type.shape.boxed ? nullPointer() : null;
  }),
});
