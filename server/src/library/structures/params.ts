/** The parameter types that the tables of this folder share. */
import { NavigableMap } from '../../values/collections/navigable-map';
import { NavigableSet } from '../../values/collections/tree-map';
import { floatValue } from '../../values/numbers/convert';
import type { Numeric } from '../../values/numbers/number';
import { Comparator, functional, instanceParam, nullable, param } from '../params';

export const SortedMap = instanceParam('java.util.SortedMap', NavigableMap);
export const SortedSet = instanceParam('java.util.SortedSet', NavigableSet);
export const AnyNavigableMap = instanceParam('java.util.NavigableMap', NavigableMap);
export const AnyNavigableSet = instanceParam('java.util.NavigableSet', NavigableSet);

/** Null stands for the natural order. */
export const OptionalComparator = nullable(Comparator);
export const LoadFactor = param('float', (value) => floatValue(value as Numeric));

export const Consumer = functional('java.util.function.Consumer', 'accept', 1);
export const BiConsumer = functional('java.util.function.BiConsumer', 'accept', 2);
export const Predicate = functional('java.util.function.Predicate', 'test', 1);
export const Mapping = functional('java.util.function.Function', 'apply', 1);
export const BiFunction = functional('java.util.function.BiFunction', 'apply', 2);
export const UnaryOperator = functional('java.util.function.UnaryOperator', 'apply', 1);
export const IntFunction = functional('java.util.function.IntFunction', 'apply', 1);
