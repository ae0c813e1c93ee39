import { GArray } from '../../values/collections/array';
import { illegalArgument } from '../../values/errors';
import { raiseDecimal } from '../../values/numbers/arithmetic';
import { BIG_DECIMAL, BigDecimal } from '../../values/numbers/big-decimal';
import { BigInteger } from '../../values/numbers/big-integer';
import { exactDecimal, toBigDecimal } from '../../values/numbers/convert';
import {
  decimalRemainder,
  divideToIntegral,
  divideToPrecision,
  divideToScale,
} from '../../values/numbers/decimal-division';
import { GDouble } from '../../values/numbers/floating';
import { tenTo } from '../../values/numbers/magnitude';
import { parseBigDecimal } from '../../values/numbers/parse';
import { arithmeticError, type Rounding, ROUNDINGS } from '../../values/numbers/rounding';
import { toText } from '../../values/text';
import { constants, fn, pure } from '../entries';
import { Int, Long, param, Str } from '../params';
import { methodsOn, type Overload, type Param, staticsOn } from '../table';
import { exactValues } from './big-integers';
import { Context, type MathContext, RoundingMode } from './math-context';
import { squareRoot } from './number-theory';
import { CharArray, Decimal, Double, Whole } from './params';

const ONE = new BigDecimal(1, 0);

/** A rounding mode, given as the enum or as one of the `ROUND_…` constants. */
const MODES: Param<Rounding>[] = [
  param(RoundingMode.param.className, (value, run) => RoundingMode.param.adapt(value, run)?.name),
  param('int', (value, run) => ROUNDINGS[Int.adapt(value, run)!] ?? illegalArgument('Invalid rounding mode')),
];

const rounded = (value: BigDecimal, { precision, mode }: MathContext): BigDecimal => value.round(precision, mode);

function unary(operation: (value: BigDecimal) => BigDecimal): Overload<BigDecimal>[] {
  return [pure([], operation), pure([Context], (self, context) => rounded(operation(self), context))];
}

function binary(operation: (left: BigDecimal, right: BigDecimal) => BigDecimal): Overload<BigDecimal>[] {
  return [
    pure([Decimal], operation),
    pure([Decimal, Context], (self, other, context) => rounded(operation(self, other), context)),
  ];
}

/** The whole quotient, in no more digits than the context allows. */
function integralWithin(dividend: BigDecimal, divisor: BigDecimal, { precision }: MathContext): BigDecimal {
  const whole = divideToIntegral(dividend, divisor);
  const shortened = whole.round(precision, 'DOWN');
  return shortened.compare(whole) === 0 ? shortened : arithmeticError('Division impossible');
}

function divideAndRemainder(dividend: BigDecimal, divisor: BigDecimal, whole: BigDecimal): [BigDecimal, BigDecimal] {
  return [whole, dividend.subtract(whole.multiply(divisor))];
}

/** Java rounds after each step, with a few digits to spare. */
function powerWithin(base: BigDecimal, exponent: number, context: MathContext): BigDecimal {
  if (context.precision === 0 || exponent === 0) return raiseDecimal(base, exponent);
  const length = `${Math.abs(exponent)}`.length;
  if (length > Math.min(context.precision, 9)) return arithmeticError('Invalid operation');
  const working = context.precision + length + 1;
  let result = ONE;
  for (const bit of Math.abs(exponent).toString(2)) {
    result = result.multiply(result).round(working, context.mode);
    if (bit === '1') result = result.multiply(base).round(working, context.mode);
  }
  return rounded(exponent < 0 ? divideToPrecision(ONE, result, working, context.mode) : result, context);
}

function rootWithin(value: BigDecimal, context: MathContext): BigDecimal {
  if (value.signum < 0) return arithmeticError('Attempted square root of negative BigDecimal');
  const extra = 2 * (context.precision + 2) + (value.scale & 1);
  const square = value.unscaled * tenTo(extra);
  const root = squareRoot(square);
  const scale = (value.scale + extra) / 2;
  const preferred = (value.scale / 2) | 0;
  if (root * root === square) return rounded(BigDecimal.of(root, scale), context).stripZeros(preferred);
  if (context.precision === 0 || context.mode === 'UNNECESSARY') return arithmeticError();
  // A last digit of 1 stands for all that follows the digits known.
  return rounded(BigDecimal.of(root * 10n + 1n, scale + 1), context).stripZeros(preferred);
}

function movePoint(value: BigDecimal, left: number): BigDecimal {
  const moved = BigDecimal.of(value.unscaled, value.scale + left);
  return moved.scale < 0 ? moved.setScale(0, 'UNNECESSARY') : moved;
}

/** As `toString`, with an exponent that is a multiple of three. */
function engineeringText(value: BigDecimal): string {
  const text = value.javaText();
  if (!text.includes('E')) return text;
  const adjusted = value.precision - 1 - value.scale;
  const exponent = 3 * (value.signum === 0 ? Math.ceil(adjusted / 3) : Math.floor(adjusted / 3));
  const mantissa = BigDecimal.of(value.unscaled, value.scale + exponent).plainText();
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
}

function constructors<T>(source: Param<T>, make: (value: T) => BigDecimal): Overload<null>[] {
  return [fn([source], make), fn([source, Context], (value, context) => rounded(make(value), context))];
}

export const bigDecimals = [
  methodsOn(Decimal, {
    ...exactValues<BigDecimal>(
      (self) => self.setScale(0, 'UNNECESSARY').unscaled,
      () => 'Overflow',
    ),
    add: binary((left, right) => left.add(right)),
    subtract: binary((left, right) => left.subtract(right)),
    multiply: pure([Decimal, Context], (self, other, context) => rounded(self.multiply(other), context)),
    divide: [
      pure([Decimal], (self, other) => divideToPrecision(self, other, 0, 'UNNECESSARY')),
      pure([Decimal, Context], (self, other, { precision, mode }) => divideToPrecision(self, other, precision, mode)),
      ...MODES.flatMap((Mode): Overload<BigDecimal>[] => [
        pure([Decimal, Mode], (self, other, mode) => divideToScale(self, other, self.scale, mode)),
        pure([Decimal, Int, Mode], divideToScale),
      ]),
    ],
    divideToIntegralValue: [pure([Decimal], divideToIntegral), pure([Decimal, Context], integralWithin)],
    remainder: [
      pure([Decimal], decimalRemainder),
      pure(
        [Decimal, Context],
        (self, other, context) => divideAndRemainder(self, other, integralWithin(self, other, context))[1],
      ),
    ],
    divideAndRemainder: [
      pure(
        [Decimal],
        (self, other) => new GArray(BIG_DECIMAL, divideAndRemainder(self, other, divideToIntegral(self, other))),
      ),
      pure(
        [Decimal, Context],
        (self, other, context) =>
          new GArray(BIG_DECIMAL, divideAndRemainder(self, other, integralWithin(self, other, context))),
      ),
    ],
    pow: [pure([Int], raiseDecimal), pure([Int, Context], powerWithin)],
    sqrt: pure([Context], rootWithin),
    abs: unary((self) => self.abs()),
    negate: unary((self) => self.negate()),
    plus: unary((self) => self),
    max: pure([Decimal], (self, other) => (self.compare(other) >= 0 ? self : other)),
    min: pure([Decimal], (self, other) => (self.compare(other) <= 0 ? self : other)),
    isAtLeast: [
      pure([Decimal], (self, other) => self.compare(other) >= 0),
      pure([Str], (self, text) => self.compare(parseBigDecimal(text)) >= 0),
    ],
    setScale: [
      pure([Int], (self, scale) => self.setScale(scale, 'UNNECESSARY')),
      ...MODES.map((Mode): Overload<BigDecimal> =>
        pure([Int, Mode], (self, scale, mode) => self.setScale(scale, mode)),
      ),
    ],
    round: [
      pure([], (self) => self.setScale(0, 'HALF_UP')),
      pure([Int], (self, scale) => self.setScale(scale, 'HALF_UP')),
      pure([Context], rounded),
    ],
    trunc: [pure([], (self) => self.setScale(0, 'DOWN')), pure([Int], (self, scale) => self.setScale(scale, 'DOWN'))],
    stripTrailingZeros: pure([], (self) => self.stripZeros()),
    movePointLeft: pure([Int], movePoint),
    movePointRight: pure([Int], (self, places) => movePoint(self, -places)),
    scaleByPowerOfTen: pure([Int], (self, places) => BigDecimal.of(self.unscaled, self.scale - places)),
    scale: pure([], (self) => self.scale),
    precision: pure([], (self) => self.precision),
    signum: pure([], (self) => self.signum),
    ulp: pure([], (self) => new BigDecimal(1, self.scale)),
    unscaledValue: pure([], (self) => new BigInteger(self.unscaled)),
    toBigIntegerExact: pure([], (self) => new BigInteger(self.setScale(0, 'UNNECESSARY').unscaled)),
    toPlainString: pure([], (self) => self.plainText()),
    toEngineeringString: pure([], engineeringText),
  }),
  staticsOn('java.math.BigDecimal', {
    ...constants({ ZERO: new BigDecimal(0, 0), ONE, TWO: new BigDecimal(2, 0), TEN: new BigDecimal(10, 0) }),
    ...constants(Object.fromEntries(ROUNDINGS.map((name, code) => [`ROUND_${name}`, code]))),
    valueOf: [
      fn([Long], toBigDecimal),
      fn([Long, Int], BigDecimal.of),
      fn([Double], (value) => toBigDecimal(new GDouble(value))),
    ],
    new: [
      ...constructors(Str, parseBigDecimal),
      ...constructors(CharArray, (characters) => parseBigDecimal(toText(characters))),
      ...constructors(Int, toBigDecimal),
      ...constructors(Long, toBigDecimal),
      ...constructors(Double, exactDecimal),
      ...constructors(Whole, BigDecimal.of),
      fn([Whole, Int], BigDecimal.of),
      fn([Whole, Int, Context], (unscaled, scale, context) => rounded(BigDecimal.of(unscaled, scale), context)),
    ],
  }),
];
