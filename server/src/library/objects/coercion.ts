/** `value as Type`, where the value's own class has no rule for it. */
import { nullPointer } from '../../values/errors';
import { toText } from '../../values/text';
import { BOOLEAN, STRING } from '../../values/types';
import { Any, Class } from '../params';
import { methodsOn, overload } from '../table';

export const coercion = methodsOn(Any, {
  asType: overload([Class], (run, self, type) => {
    if (self !== null) return type === STRING ? toText(self) : run.cast(self, type);
    if (type.shape.boxed === BOOLEAN) return false;
    return type.shape.boxed ? nullPointer() : null;
  }),
});
