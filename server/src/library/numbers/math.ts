/** Math and StrictMath. */
import { illegalArgument } from '../../values/errors';
import { exactDecimal, floatValue } from '../../values/numbers/convert';
import { bitsToDouble, compareDoubles, doubleToBits, GDouble, GFloat } from '../../values/numbers/floating';
import type { BigDecimal } from '../../values/numbers/big-decimal';
import { divideToScale } from '../../values/numbers/decimal-division';
import * as transcendental from '../../values/numbers/transcendental';
import { byChance, unsupported } from '../../values/signal';
import { constants, fn } from '../entries';
import { Int } from '../params';
import { type Methods, type Overload, staticsOn } from '../table';
import { DOUBLES, exponentOf, FLOATS, type Precision, roundToEven, twoTo } from './floating';
import { wholeMath } from './math-whole';
import { Double, Float } from './params';

const PRECISIONS = [DOUBLES, FLOATS];

const unary = (operation: (x: number) => number): Overload<null> => fn([Double], (x) => new GDouble(operation(x)));

const binary = (operation: (x: number, y: number) => number): Overload<null> =>
  fn([Double, Double], (x, y) => new GDouble(operation(x, y)));

const unaryOfBoth = (operation: (x: number, precision: Precision) => number): Overload<null>[] =>
  PRECISIONS.map((precision) => fn([precision.param], (x) => precision.box(operation(x, precision))));

const binaryOfBoth = (operation: (x: number, y: number) => number): Overload<null>[] =>
  PRECISIONS.map(({ param, box }) => fn([param, param], (x, y) => box(operation(x, y))));

function copySign(size: number, sign: number): number {
  if (Number.isNaN(sign)) return unsupported('the sign of NaN');
  return compareDoubles(sign, 0) < 0 ? -Math.abs(size) : Math.abs(size);
}

function nextAfter(x: number, target: number, { neighbour }: Precision): number {
  if (!(x < target || x > target)) return x === target ? target : NaN;
  if (x === 0) return copySign(neighbour(0, 1), target);
  return neighbour(x, x < target === x > 0 ? 1 : -1);
}

function ulp(x: number, precision: Precision): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  return twoTo(Math.max(exponentOf(x, precision), 1 - precision.maxExponent) - precision.digits + 1);
}

/** Works on the exact values of ordinary numbers. */
function exactly(operands: number[], operation: (...exact: BigDecimal[]) => BigDecimal): BigDecimal {
  const result = operands.every(Number.isFinite) ? operation(...operands.map(exactDecimal)) : undefined;
  return result && result.signum !== 0 ? result : unsupported('this special case of floating-point arithmetic');
}

const fused = (...operands: number[]): BigDecimal => exactly(operands, (a, b, c) => a.multiply(b).add(c));

function ieeeRemainder(x: number, y: number): number {
  if (Number.isNaN(x % y) || x % y === 0 || !Number.isFinite(y)) return x % y;
  return exactly([x, y], (a, b) => a.subtract(b.multiply(divideToScale(a, b, 0, 'HALF_EVEN')))).doubleValue();
}

/** Java specifies fdlibm's method, which splits each side in two to keep the squares exact. */
function hypot(x: number, y: number): number {
  const [long, short] = [Math.max(Math.abs(x), Math.abs(y)), Math.min(Math.abs(x), Math.abs(y))];
  if (!Number.isFinite(long) || short === 0) return Math.hypot(x, y);
  if (long > 1e150 || short < 1e-150) return unsupported('Math.hypot of such extreme numbers');
  const head = (value: number): number => bitsToDouble((doubleToBits(value) >> 32n) << 32n);
  const gap = long - short;
  if (gap > short)
    return Math.sqrt(head(long) * head(long) + (short * short + (long - head(long)) * (long + head(long))));
  const twice = head(2 * long);
  return Math.sqrt(twice * head(short) + (gap * gap + (twice * (short - head(short)) + (2 * long - twice) * short)));
}

/** By fdlibm's method, from which V8 departs. */
function cosh(x: number): number {
  const size = Math.abs(x);
  if (size > 700) return size > 711 ? Infinity : unsupported('Math.cosh of so large a number');
  if (size >= 0.3465735912322998) return 0.5 * Math.exp(size) + (size < 22 ? 0.5 / Math.exp(size) : 0);
  const excess = Math.expm1(size);
  return 1 + (excess * excess) / (2 * (1 + excess));
}

const floatingMath: Methods<null> = {
  ...constants({ PI: new GDouble(Math.PI), E: new GDouble(Math.E), TAU: new GDouble(2 * Math.PI) }),
  random: fn([], () => byChance('a random number')),
  abs: unaryOfBoth(Math.abs),
  signum: unaryOfBoth(Math.sign),
  max: binaryOfBoth(Math.max),
  min: binaryOfBoth(Math.min),
  clamp: PRECISIONS.map(({ param, box }) =>
    fn([param, param, param], (x, least, most) => {
      if (Number.isNaN(least) || Number.isNaN(most))
        return illegalArgument(`${Number.isNaN(least) ? 'min' : 'max'} is NaN`);
      if (compareDoubles(least, most) > 0) return illegalArgument(`${box(least).javaText()} > ${box(most).javaText()}`);
      return box(Math.min(most, Math.max(x, least)));
    }),
  ),
  round: PRECISIONS.map(({ param, round }) => fn([param], round)),
  floor: unary(Math.floor),
  ceil: unary(Math.ceil),
  rint: unary(roundToEven),
  sqrt: unary(Math.sqrt),
  hypot: binary(hypot),
  cosh: unary(cosh),
  IEEEremainder: binary(ieeeRemainder),
  toDegrees: unary((x) => x * 57.29577951308232),
  toRadians: unary((x) => x * 0.017453292519943295),
  copySign: binaryOfBoth(copySign),
  ulp: unaryOfBoth(ulp),
  nextUp: unaryOfBoth((x, precision) => nextAfter(x, Infinity, precision)),
  nextDown: unaryOfBoth((x, precision) => nextAfter(x, -Infinity, precision)),
  nextAfter: PRECISIONS.map((precision) =>
    fn([precision.param, Double], (x, target) => precision.box(nextAfter(x, target, precision))),
  ),
  getExponent: PRECISIONS.map((precision) => fn([precision.param], (x) => exponentOf(x, precision))),
  scalb: PRECISIONS.map(({ param, box }) =>
    fn([param, Int], (x, twos) =>
      Math.abs(twos) < 1023 ? box(x * twoTo(twos)) : unsupported('so large a scale factor'),
    ),
  ),
  fma: [
    fn([Double, Double, Double], (a, b, c) => new GDouble(fused(a, b, c).doubleValue())),
    fn([Float, Float, Float], (a, b, c) => new GFloat(floatValue(fused(a, b, c)))),
  ],
  // For these, Java and V8 both run fdlibm's code.
  asin: unary(Math.asin),
  acos: unary(Math.acos),
  atan: unary(Math.atan),
  atan2: binary(Math.atan2),
  sinh: unary(Math.sinh),
  expm1: unary(Math.expm1),
  log1p: unary(Math.log1p),
};

const INTRINSICS = ['exp', 'log', 'log10', 'cbrt', 'sin', 'cos', 'tan', 'tanh'] as const;

export const math = [
  ...['java.lang.Math', 'java.lang.StrictMath'].flatMap((name) => [
    staticsOn(name, wholeMath),
    staticsOn(name, floatingMath),
  ]),
  staticsOn('java.lang.Math', {
    ...Object.fromEntries(INTRINSICS.map((name) => [name, unary(transcendental[name])])),
    pow: binary(transcendental.pow),
  }),
  staticsOn('java.lang.StrictMath', { exp: unary(Math.exp), log: unary(Math.log), tanh: unary(Math.tanh) }),
];
