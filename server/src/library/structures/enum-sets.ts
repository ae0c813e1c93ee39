/** java.util.EnumSet. */
import { GArray } from '../../values/collections/array';
import { MapSet } from '../../values/collections/map-set';
import { EnumMap } from '../../values/collections/maps/enum-map';
import { illegalArgument } from '../../values/errors';
import type { Value } from '../../values/object';
import { naturalCompare } from '../../values/order';
import { unsupported } from '../../values/signal';
import { classNamed, declareClass, type GClass, typeOf } from '../../values/types';
import { known } from '../../values/unknown';
import { addAll } from '../iterables/items';
import { Class, Collection, instanceParam, param, rest } from '../params';
import type { Run } from '../run';
import { overload, staticsOn } from '../table';

const ENUM_SET = 'java.util.EnumSet';
const MOST_IN_REGULAR_SET = 64;
const Constant = param('java.lang.Enum', (value) => value);

/** A constant with a body is of a subclass of its enum. */
function enumOf(constant: Value): GClass {
  const type = typeOf(constant);
  const { superclass } = type.shape;
  return superclass && superclass.name !== Constant.className ? superclass : type;
}

/** `pick` chooses its members, given all the constants. */
function enumSet(run: Run, type: GClass, pick: (constants: Value[]) => Value[]): MapSet {
  const constants = type.isSubtypeOf(classNamed(Constant.className)) && known(run.invoke(type, 'values'));
  if (!(constants instanceof GArray)) return unsupported(`an EnumSet of ${type.simpleName}`);
  const kind = constants.size > MOST_IN_REGULAR_SET ? 'Jumbo' : 'Regular';
  const set = new MapSet(declareClass(`java.util.${kind}EnumSet`, ENUM_SET), new EnumMap(type));
  addAll(set, pick([...constants.items]));
  return set;
}

export const enumSets = staticsOn(ENUM_SET, {
  noneOf: overload([Class], (run, _self, type) => enumSet(run, type, () => [])),
  allOf: overload([Class], (run, _self, type) => enumSet(run, type, (all) => all)),
  of: overload([Constant, rest(Constant)], (run, _self, first, more) =>
    enumSet(run, enumOf(first), () => [first, ...more]),
  ),
  range: overload([Constant, Constant], (run, _self, from, to) => {
    if (naturalCompare(from, to) > 0) illegalArgument();
    return enumSet(run, enumOf(from), (all) => all.slice(all.indexOf(from), all.indexOf(to) + 1));
  }),
  complementOf: overload([instanceParam(ENUM_SET, MapSet<EnumMap>)], (run, _self, set) =>
    enumSet(run, set.map.keyType, (all) => all.filter((constant) => !set.contains(constant))),
  ),
  copyOf: overload([Collection], (run, _self, source) => {
    if (source instanceof MapSet && source.type.isSubtypeOf(classNamed(ENUM_SET))) return source.clone();
    const items = source.toArray();
    return items.length > 0 ? enumSet(run, enumOf(items[0]!), () => items) : illegalArgument('Collection is empty');
  }),
});
