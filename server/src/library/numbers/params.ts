import { bigIntegerValue, doubleValue, floatValue, intValue, toBigDecimal } from '../../values/numbers/convert';
import { paidFor } from '../../values/numbers/magnitude';
import { isNumeric, type Numeric } from '../../values/numbers/number';
import { GArray } from '../../values/collections/array';
import type { Param } from '../table';
import { instanceParam, param } from '../params';

/** A parameter of a number type. The dispatcher may hand it a narrower number. */
export function numberParam<T>(className: string, convert: (value: Numeric) => T): Param<T> {
  return param(className, (value) => (isNumeric(value) ? convert(value) : undefined));
}

export const Double = numberParam('double', doubleValue);
export const Float = numberParam('float', floatValue);
export const Short = numberParam('short', intValue);
/** Each method that takes one passes over it at least once. */
export const Whole = numberParam('java.math.BigInteger', (value) => paidFor(bigIntegerValue(value)));
export const Decimal = numberParam('java.math.BigDecimal', toBigDecimal);
export const ByteArray = instanceParam('byte[]', GArray);
export const CharArray = instanceParam('char[]', GArray);
