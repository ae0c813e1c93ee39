/** `times`, `upto`, `downto` and `step`. */
import type { GClosure } from '../../values/closure';
import { fail } from '../../values/errors';
import { charge } from '../../values/heap';
import { add, compareNumbers, multiply } from '../../values/numbers/arithmetic';
import { BigDecimal } from '../../values/numbers/big-decimal';
import { BigInteger } from '../../values/numbers/big-integer';
import { doubleValue, floatValue, intValue, longValue } from '../../values/numbers/convert';
import { Floating, GDouble, GFloat } from '../../values/numbers/floating';
import type { Numeric } from '../../values/numbers/number';
import { parseBigDecimal, parseBigInteger } from '../../values/numbers/parse';
import { javaText } from '../../values/text';
import { Closure, Num } from '../params';
import { methodsOn, overload } from '../table';

type Conversion = (value: Numeric) => Numeric;

const asDecimal: Conversion = (value) => parseBigDecimal(javaText(value));
const asBigInteger: Conversion = (value) => new BigInteger(parseBigInteger(javaText(value)));
const refuse = (message: string): never => fail('groovy.lang.GroovyRuntimeException', message);

/** The type in which `upto` and `downto` count. */
function counterType(from: Numeric, to: Numeric): Conversion {
  if (typeof from === 'bigint') return longValue;
  if (from instanceof GDouble) return (value) => new GDouble(doubleValue(value));
  if (from instanceof GFloat) return (value) => new GFloat(floatValue(value));
  if (from instanceof BigInteger) return to instanceof BigDecimal ? asDecimal : asBigInteger;
  return from instanceof BigDecimal ? asDecimal : intValue;
}

function count(from: Numeric, to: Numeric, direction: 1 | -1, body: GClosure): void {
  const last = counterType(from, to)(to);
  // A BigInteger counts up to a BigDecimal in decimals, but down to one in whole numbers.
  const convert = counterType(from, direction > 0 ? to : from);
  const isWithin = (value: Numeric): boolean => {
    if (!(value instanceof Floating)) return compareNumbers(value, last) !== direction;
    return direction > 0 ? value.value <= doubleValue(last) : value.value >= doubleValue(last);
  };
  if (!isWithin(convert(from))) {
    const rule = direction > 0 ? 'upto() cannot be less' : 'downto() cannot be greater';
    refuse(`The argument (${javaText(to)}) to ${rule} than the value (${javaText(from)}) it's called on.`);
  }
  // Decimals step by 1.0, so each after the first has a decimal place.
  const step = convert === asDecimal ? multiply(new BigDecimal(10, 1), direction) : direction;
  for (let counter = convert(from); isWithin(counter); counter = convert(add(counter, step))) {
    charge(1);
    body.call(counter);
  }
}

function stepThrough(bounds: [Numeric, Numeric, Numeric], body: GClosure): void {
  const has = (form: typeof BigDecimal | typeof BigInteger): boolean => bounds.some((bound) => bound instanceof form);
  const convert = has(BigDecimal) ? asDecimal : has(BigInteger) ? asBigInteger : intValue;
  const [from, to, step] = bounds.map(convert) as typeof bounds;
  const direction = compareNumbers(to, from);
  if (direction === 0) return;
  if (direction !== compareNumbers(step, 0))
    refuse(`Infinite loop in ${javaText(from)}.step(${javaText(to)}, ${javaText(step)})`);
  for (let counter = from; compareNumbers(to, counter) === direction; counter = add(counter, step)) {
    charge(1);
    body.call(counter);
  }
}

export const loops = methodsOn(Num, {
  times: overload([Closure], (_run, self, body) => {
    for (let i = 0, end = intValue(self); i < end; i++) {
      charge(1);
      body.call(i);
    }
  }),
  upto: overload([Num, Closure], (_run, self, to, body) => count(self, to, 1, body)),
  downto: overload([Num, Closure], (_run, self, to, body) => count(self, to, -1, body)),
  step: overload([Num, Num, Closure], (_run, self, to, step, body) => stepThrough([self, to, step], body)),
});
