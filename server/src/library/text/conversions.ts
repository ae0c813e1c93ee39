/** Reading a text as a value of another type. */
import { GCharacter } from '../../values/character';
import { ArrayList } from '../../values/collections/array-list';
import { Thrown } from '../../values/errors';
import { GString } from '../../values/gstring';
import { BigInteger } from '../../values/numbers/big-integer';
import { GDouble, GFloat } from '../../values/numbers/floating';
import { parseBigDecimal, parseBigInteger, parseDouble, parseFloat, parseWhole } from '../../values/numbers/parse';
import { GByte, GShort } from '../../values/numbers/small';
import { compareNumbers } from '../../values/numbers/arithmetic';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { type GClass, isInstance, STRING } from '../../values/types';
import { pure } from '../entries';
import { Class, functional, Str, Text } from '../params';
import type { Run } from '../run';
import { OBJECTS } from '../streams/kinds';
import { optionalOf } from '../streams/optionals';
import { methodsOn, overload, type Table } from '../table';
import { checkIndex } from './bounds';
import { unitsOf } from './cost';
import { Sequence, STRINGS } from './params';
import { trim } from './whitespace';

const SHORT_INTEGER = /^-?[1-9]\d{0,8}$/;

const toInteger = (text: string): number =>
  SHORT_INTEGER.test(text) ? Number(text) : Number(parseWhole(trim(text), 10, 32));
const toLong = (text: string): bigint => parseWhole(trim(text), 10, 64);
const toShort = (text: string): Value => new GShort(Number(parseWhole(trim(text), 10, 16)));
const toDouble = (text: string): Value => new GDouble(parseDouble(trim(text)));
const toFloat = (text: string): Value => new GFloat(parseFloat(trim(text)));
const toBigInteger = (text: string): Value => new BigInteger(parseBigInteger(trim(text)));
const toBigDecimal = (text: string) => parseBigDecimal(trim(text));
const toCharacter = (text: string): Value => new GCharacter(text.charCodeAt(checkIndex(0, text.length)));

const CONVERSIONS = new Map<string, (text: string) => Value>([
  ['java.lang.Integer', toInteger],
  ['java.lang.Long', toLong],
  ['java.lang.Short', toShort],
  ['java.lang.Byte', (text) => new GByte(Number(parseWhole(trim(text), 10, 8)))],
  ['java.lang.Double', toDouble],
  ['java.lang.Float', toFloat],
  ['java.math.BigInteger', toBigInteger],
  ['java.math.BigDecimal', toBigDecimal],
  ['java.lang.Character', toCharacter],
]);

function asType(run: Run, self: Value, type: GClass): Value {
  if (typeof self === 'string' && type === STRING) return self;
  const convert = CONVERSIONS.get((type.shape.boxed ?? type).name);
  if (convert) return convert(javaText(self));
  if (type.name === 'java.io.File') return run.construct(type, javaText(self));
  const isGString = self instanceof GString;
  // Groovy converts a StringBuilder by its text, and so can't even make it a StringBuilder.
  if (isInstance(self, type) && (isGString || type.name === 'java.lang.Object')) return self;
  const text = javaText(self);
  if (type.name === 'java.util.List' && !isGString) return new ArrayList(unitsOf(text));
  if (type.shape.isInterface && !isInstance(text, type))
    return unsupported(`a proxy that makes a text a ${type.simpleName}`);
  return run.cast(isGString ? self : text, type);
}

const readsAs = (convert: (text: string) => Value) =>
  overload([], (_, self: string) => {
    try {
      convert(self);
      return true;
    } catch (thrown) {
      if (thrown instanceof Thrown) return false;
      throw thrown;
    }
  });

export const conversions: Table[] = [
  methodsOn(Text, {
    toInteger: overload([], (_, self) => toInteger(self)),
    toLong: pure([], toLong),
    toShort: pure([], toShort),
    toDouble: pure([], toDouble),
    toFloat: pure([], toFloat),
    toBigInteger: pure([], toBigInteger),
    toBigDecimal: pure([], toBigDecimal),
    isInteger: readsAs(toInteger),
    isLong: readsAs(toLong),
    isDouble: readsAs(toDouble),
    isFloat: readsAs(toFloat),
    isBigInteger: readsAs(toBigInteger),
    isBigDecimal: readsAs(toBigDecimal),
    isNumber: readsAs(toBigDecimal),
    toString: overload([], (_, self: string) => self),
  }),
  methodsOn(STRINGS, {
    toCharacter: pure([], toCharacter),
    toBoolean: pure([], (self) => /^(true|y|1)$/i.test(trim(self))),
    isAtLeast: pure([Str], (self, other) => compareNumbers(parseBigDecimal(self), parseBigDecimal(other)) >= 0),
    describeConstable: pure([], (self) => optionalOf(OBJECTS, self)),
    intern: pure([], (self) => self),
    transform: pure([functional('java.util.function.Function', 'apply', 1)], (self, change) => change.call(self)),
  }),
  methodsOn(Sequence, { asType: overload([Class], asType) }),
];
