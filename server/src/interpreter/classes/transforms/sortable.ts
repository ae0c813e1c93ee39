import { NativeClosure } from '../../../values/closure';
import type { Value } from '../../../values/object';
import { compare } from '../../../values/order';
import { classNamed } from '../../../values/types';
import { known } from '../../../values/unknown';
import { capitalize } from '../../dispatch/bean-names';
import { InterfaceProxy } from '../../dispatch/functional';
import { PropertySite } from '../../dispatch/property-site';
import { generate, STATIC } from '../members';
import { cellOf } from '../properties';
import type { UserClass } from '../user-class';
import type { Transform } from './annotations';
import { propertiesOf } from './state';

export const sortable: Transform<UserClass> = {
  options: ['includes', 'excludes', 'reversed'],
  apply(type, options) {
    const { unit } = type;
    const { machine } = unit;
    const isReversed = options.flag('reversed');
    const order = (left: Value, right: Value) => (isReversed ? compare(right, left) : compare(left, right));
    const keys = options
      .select(propertiesOf(type))
      .map((field) => ({ field, site: new PropertySite(machine, unit, undefined, field.name) }));
    type.addInterface(classNamed('java.lang.Comparable'));
    generate(type, 'compareTo', [type], (self, [other = null]) => {
      if (self === other) return 0;
      for (const { field, site } of keys) {
        const result = order(cellOf(self, field).value, site.get(other));
        if (result !== 0) return result;
      }
      return 0;
    });
    for (const { field, site } of keys) {
      const compareBy = ([left = null, right = null]: Value[]) => {
        if (known(left) === known(right)) return 0;
        return left === null || right === null ? (left === null ? 1 : -1) : order(site.get(left), site.get(right));
      };
      const make = () =>
        new InterfaceProxy(machine, classNamed('java.util.Comparator'), new NativeClosure(2, compareBy, []));
      generate(type, `comparatorBy${capitalize(field.name)}`, [], make, STATIC);
    }
  },
};
