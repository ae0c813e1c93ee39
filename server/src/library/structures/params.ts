/** The parameter types that the tables of this folder share. */
import { NavigableMap } from '../../values/collections/navigable-map';
import { NavigableSet } from '../../values/collections/tree-map';
import { floatValue } from '../../values/numbers/convert';
import type { Numeric } from '../../values/numbers/number';
import { Comparator, instanceParam, nullable, param } from '../params';
import { functionParam } from '../streams/functions';

export const SortedMap = instanceParam('java.util.SortedMap', NavigableMap);
export const SortedSet = instanceParam('java.util.SortedSet', NavigableSet);
export const AnyNavigableMap = instanceParam('java.util.NavigableMap', NavigableMap);
export const AnyNavigableSet = instanceParam('java.util.NavigableSet', NavigableSet);

/** Null stands for the natural order. */
export const OptionalComparator = nullable(Comparator);
export const LoadFactor = param('float', (value) => floatValue(value as Numeric));

export const UnaryOperator = functionParam('UnaryOperator', 'apply');
export const IntFunction = functionParam('IntFunction', 'apply');
