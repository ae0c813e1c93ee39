import { GArray } from '../../values/collections/array';
import { fail } from '../../values/errors';
import { unsupported } from '../../values/signal';
import { classNamed, isInstance } from '../../values/types';
import { pure } from '../entries';
import { itemsOf } from '../iterables/items';
import { AnyMap, Collection, ObjectArray, PRIMITIVE_ARRAYS } from '../params';
import { methodsOn } from '../table';

export const cloning = [
  methodsOn([Collection, AnyMap], {
    clone: pure([], (self) => {
      const { type } = self;
      if (!isInstance(self, classNamed('java.lang.Cloneable'))) fail('java.lang.CloneNotSupportedException', type.name);
      return self.clone?.() ?? unsupported(`cloning a ${type.simpleName}`);
    }),
  }),
  methodsOn([ObjectArray, ...PRIMITIVE_ARRAYS], {
    clone: pure([], (self) => new GArray(self.component, itemsOf(self))),
  }),
];
