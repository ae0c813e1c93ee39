import { classNamed, isInstance } from '../../../values/types';
import { known } from '../../../values/unknown';
import { CallSite } from '../../dispatch/call-site';
import { generate, store } from '../members';
import { cellOf } from '../properties';
import { callSuper } from '../super-calls';
import type { UserClass } from '../user-class';
import type { Transform } from './annotations';
import { plainFieldsOf, propertiesOf } from './state';

export const autoClone: Transform<UserClass> = {
  options: ['excludes', 'includeFields'],
  apply(type, options) {
    const { machine } = type.unit;
    const cloneable = classNamed('java.lang.Cloneable');
    const fields = options.select([
      ...propertiesOf(type),
      ...(options.flag('includeFields') ? plainFieldsOf(type) : []),
    ]);
    if (fields.some(({ isFinal }) => isFinal)) options.refuse('on final fields');
    const site = new CallSite(machine, type.unit, undefined, 'clone');
    type.addInterface(cloneable);
    generate(type, 'clone', [], (self) => {
      const copy = known(callSuper(site, type, self, []));
      for (const field of fields) {
        const { value } = cellOf(self, field);
        if (isInstance(value, cloneable)) store(copy, field, site.call(value, []));
      }
      return copy;
    });
  },
};
