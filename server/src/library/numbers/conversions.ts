import { BIG_DECIMAL } from '../../values/numbers/big-decimal';
import { BIG_INTEGER, BigInteger } from '../../values/numbers/big-integer';
import {
  bigIntegerValue,
  doubleValue,
  floatValue,
  intValue,
  longValue,
  toBigDecimal,
} from '../../values/numbers/convert';
import { DOUBLE, FLOAT, Floating, GDouble, GFloat } from '../../values/numbers/floating';
import type { Numeric } from '../../values/numbers/number';
import { parseBigDecimal, parseFloat } from '../../values/numbers/parse';
import { GByte, GShort } from '../../values/numbers/small';
import { truth } from '../../values/truth';
import { isInstance } from '../../values/types';
import { pure } from '../entries';
import { Class, Num, param } from '../params';
import { OBJECTS } from '../streams/kinds';
import { optionalOf } from '../streams/optionals';
import { methodsOn, overload } from '../table';

/** Unlike a cast, these go by the number's text: `0.1f as Double` is `0.1`. */
const toDouble = (self: Numeric): GDouble =>
  new GDouble(self instanceof GFloat ? Number(self.javaText()) : doubleValue(self));
const toFloat = (self: Numeric): GFloat =>
  new GFloat(self instanceof GDouble ? parseFloat(self.javaText()) : floatValue(self));
const toBigInteger = (self: Numeric): BigInteger =>
  new BigInteger(bigIntegerValue(self instanceof Floating ? parseBigDecimal(self.javaText()) : self));

export const conversions = methodsOn(Num, {
  intValue: pure([], intValue),
  toInteger: pure([], intValue),
  longValue: pure([], longValue),
  toLong: pure([], longValue),
  doubleValue: pure([], (self) => new GDouble(doubleValue(self))),
  floatValue: pure([], (self) => new GFloat(floatValue(self))),
  shortValue: pure([], (self) => new GShort(intValue(self))),
  byteValue: pure([], (self) => new GByte(intValue(self))),
  toDouble: pure([], toDouble),
  toFloat: pure([], toFloat),
  toBigDecimal: pure([], toBigDecimal),
  toBigInteger: pure([], toBigInteger),
  asBoolean: pure([], truth),
  abs: pure([], (self) =>
    typeof self === 'bigint' ? BigInt.asIntN(64, self < 0n ? -self : self) : Math.abs(intValue(self)) | 0,
  ),
  asType: overload([Class], (run, self, type) => {
    switch (type.shape.boxed ?? type) {
      case DOUBLE:
        return toDouble(self);
      case FLOAT:
        return toFloat(self);
      case BIG_DECIMAL:
        return toBigDecimal(self);
      case BIG_INTEGER:
        return toBigInteger(self);
      default:
        return type.shape.isInterface && !isInstance(self, type) ? run.proxy(self, type) : run.cast(self, type);
    }
  }),
});

/** These four are their own descriptions as constants. */
export const descriptions = methodsOn(
  ['Integer', 'Long', 'Float', 'Double'].map((name) => param(`java.lang.${name}`, Num.adapt)),
  { describeConstable: pure([], (self) => optionalOf(OBJECTS, self)) },
);
