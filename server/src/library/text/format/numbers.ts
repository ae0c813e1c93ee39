/** Formatter's conversions of numbers. Each gives nothing for an argument of the wrong class. */
import { BigDecimal } from '../../../values/numbers/big-decimal';
import { BigInteger } from '../../../values/numbers/big-integer';
import { Floating } from '../../../values/numbers/floating';
import { absolute, digitsOf } from '../../../values/numbers/magnitude';
import { GByte, SmallNumber } from '../../../values/numbers/small';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { repeat } from '../cost';
import type { NumberSymbols } from '../locale';
import { grouped, shortestDecimal, wholeAndFraction } from './digits';
import { rejectFlags, type Specifier } from './specifier';

function signed({ flags, width = 0 }: Specifier, isNegative: boolean, digits: string, radixMark = ''): string {
  const [opening, closing] =
    isNegative && flags.includes('(') ? ['(', ')'] : [isNegative ? '-' : (/[+ ]/.exec(flags)?.[0] ?? ''), ''];
  const missing = width - opening.length - radixMark.length - digits.length - closing.length;
  return opening + radixMark + (missing > 0 && flags.includes('0') ? repeat('0', missing) : '') + digits + closing;
}

const bitsOf = (value: Value): number =>
  typeof value === 'bigint' ? 64 : typeof value === 'number' ? 32 : value instanceof GByte ? 8 : 16;

export function formatWhole(specifier: Specifier, value: Value, symbols: () => NumberSymbols): string | undefined {
  const whole = value instanceof BigInteger || value instanceof SmallNumber ? value.value : value;
  if (typeof whole !== 'number' && typeof whole !== 'bigint') return undefined;
  const { conversion, flags } = specifier;
  if (conversion === 'd') {
    const { grouping } = symbols();
    const digits = typeof whole === 'number' ? `${Math.abs(whole)}` : digitsOf(absolute(whole));
    return signed(specifier, whole < 0, flags.includes(',') ? grouped(digits, grouping) : digits);
  }
  const radix = conversion === 'x' ? 16 : 8;
  const mark = flags.includes('#') ? (conversion === 'x' ? '0x' : '0') : '';
  if (value instanceof BigInteger) return signed(specifier, whole < 0, digitsOf(absolute(value.value), radix), mark);
  rejectFlags(specifier, '+ (');
  return signed(specifier, false, BigInt.asUintN(bitsOf(value), BigInt(whole)).toString(radix), mark);
}

function fixed({ flags }: Specifier, size: BigDecimal, places: number, { point, grouping }: NumberSymbols): string {
  const [whole, fraction] = wholeAndFraction(size.setScale(places, 'HALF_UP'));
  return (
    (flags.includes(',') ? grouped(whole, grouping) : whole) + (fraction || flags.includes('#') ? point : '') + fraction
  );
}

/** The power of ten of the first digit, once the number is rounded to so many digits. */
function exponentOf(size: BigDecimal, digits: number): number {
  if (size.signum === 0) return 0;
  const rounded = size.setScale(Math.min(size.scale, size.scale - size.precision + digits), 'HALF_UP');
  return rounded.precision - rounded.scale - 1;
}

function scientific(specifier: Specifier, size: BigDecimal, places: number, symbols: NumberSymbols): string {
  const exponent = exponentOf(size, places + 1);
  const mantissa = fixed(specifier, new BigDecimal(size.units, size.scale + exponent), places, symbols);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

function unsigned(specifier: Specifier, size: BigDecimal, isDecimal: boolean, symbols: NumberSymbols): string {
  const { conversion, precision = 6 } = specifier;
  if (conversion === 'f') return fixed(specifier, size, precision, symbols);
  if (conversion === 'a') return unsupported('the format %a');
  if (isDecimal && size.signum === 0) return unsupported('the exponent of a BigDecimal that is zero');
  if (conversion === 'e') return scientific(specifier, size, precision, symbols);
  const digits = precision || 1;
  const exponent = exponentOf(size, digits);
  if (exponent < -4 || exponent >= digits) return scientific(specifier, size, digits - 1, symbols);
  return fixed(specifier, size, digits - 1 - exponent, symbols);
}

export function formatFraction(specifier: Specifier, value: Value, symbols: () => NumberSymbols): string | undefined {
  if (value instanceof BigDecimal)
    return signed(specifier, value.signum < 0, unsigned(specifier, value.abs(), true, symbols()));
  if (!(value instanceof Floating)) return undefined;
  if (Number.isNaN(value.value)) return 'NaN';
  const isNegative = value.value < 0 || Object.is(value.value, -0);
  if (!Number.isFinite(value.value)) return signed({ ...specifier, width: undefined }, isNegative, 'Infinity');
  return signed(specifier, isNegative, unsigned(specifier, shortestDecimal(Math.abs(value.value)), false, symbols()));
}
