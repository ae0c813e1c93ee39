import { isInstance, GClass } from '../../values/types';
import { Any, Class } from '../params';
import { methodsOn, overload } from '../table';

export const classes = methodsOn(Class, {
  getName: overload([], (_run, self) => self.name),
  getSimpleName: overload([], (_run, self) => self.simpleName),
  getTypeName: overload([], (_run, self) => self.typeName),
  getSuperclass: overload([], (_run, self) => (self.shape.isInterface ? null : (self.shape.superclass ?? null))),
  getComponentType: overload([], (_run, self) => self.shape.component ?? null),
  isArray: overload([], (_run, self) => self.shape.component !== undefined),
  isInterface: overload([], (_run, self) => self.shape.isInterface ?? false),
  isPrimitive: overload([], (_run, self) => self.shape.boxed !== undefined),
  isInstance: overload([Any], (_run, self, value) => isInstance(value, self)),
  isAssignableFrom: overload([Class], (_run, self, other) => other.isSubtypeOf(self)),
  isCase: overload([Any], (_run, self, value) =>
    value instanceof GClass ? value.isSubtypeOf(self) : isInstance(value, self),
  ),
});
