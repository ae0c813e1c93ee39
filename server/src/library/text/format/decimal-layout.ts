/** The patterns of java.text.DecimalFormat that have no exponent, currency or negative form. */
import { BigDecimal } from '../../../values/numbers/big-decimal';
import { exactDecimal, toBigDecimal } from '../../../values/numbers/convert';
import { Floating } from '../../../values/numbers/floating';
import type { Numeric } from '../../../values/numbers/number';
import type { Rounding } from '../../../values/numbers/rounding';
import { unsupported } from '../../../values/signal';
import type { NumberSymbols } from '../locale';
import { grouped, shortestDecimal, wholeAndFraction } from './digits';

export interface Layout {
  readonly prefix: string;
  readonly suffix: string;
  readonly multiplier: number;
  readonly minWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly groupSize: number;
  readonly isGrouped: boolean;
  readonly showsPoint: boolean;
}

/** Java shows no more digits of a double than this. */
export const MAX_DIGITS = 300;

/** The pattern of a format that is given none. */
export const GENERAL = '#,##0.###';

const AFFIX = "((?:[^#0-9,.;'E¤‰-]|'[^']*')*)";
const PATTERN = new RegExp(`^${AFFIX}([#,]*[0,]*)(?:(\\.)(0*)(#*))?${AFFIX}$`);

const unquoted = (affix: string): string => affix.replace(/'([^']*)'/g, (_, quoted: string) => quoted || "'");

export function layoutOf(pattern: string): Layout {
  const refuse = (): never => unsupported(`the DecimalFormat pattern ${pattern}`);
  const [, prefix = '', whole = '', point, zeros = '', hashes = '', suffix = ''] =
    (pattern.length < MAX_DIGITS && PATTERN.exec(pattern)) || refuse();
  const percents = (prefix + suffix).replace(/'[^']*'/g, '').split('%').length - 1;
  if (whole + zeros + hashes === '' || whole.endsWith(',') || percents > 1 || /'[^']+''/.test(pattern)) refuse();
  const groupSize = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0;
  // Without any zero, Java takes the digit before the point for one, or else the one after it.
  const lacksZero = point !== undefined && !(whole + zeros).includes('0');
  return {
    prefix: unquoted(prefix),
    suffix: unquoted(suffix),
    multiplier: percents ? 100 : 1,
    minWhole: lacksZero && whole ? 1 : whole.replace(/[#,]/g, '').length,
    minFraction: lacksZero && !whole ? 1 : zeros.length,
    maxFraction: zeros.length + hashes.length,
    groupSize,
    isGrouped: groupSize > 0,
    showsPoint: point !== undefined && (whole === '' || zeros + hashes === ''),
  };
}

/** Java drops a number that lies wholly below the last place, even where the mode rounds away from zero. */
function rounded(value: BigDecimal, places: number, mode: Rounding): BigDecimal {
  const zeros = value.signum === 0 ? -1 : value.scale - value.precision;
  const isIrregular =
    mode === 'HALF_UP' ? zeros === places && /^50+$/.test(value.digits) : zeros > places && !mode.startsWith('HALF');
  return isIrregular ? unsupported('rounding so small a number with DecimalFormat') : value.setScale(places, mode);
}

/** A double's exact value decides the rounding, but its shortest text gives the digits. */
function roundedDouble(value: number, places: number, mode: Rounding): BigDecimal {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return unsupported('so large a double in a DecimalFormat');
  const shortest = shortestDecimal(value);
  const cut = shortest.setScale(places, 'DOWN');
  if (cut.subtract(shortest).signum === 0) return cut;
  if (cut.signum === 0 && places > 0 && /^50*$/.test(shortest.digits)) {
    return unsupported('rounding so small a number with DecimalFormat');
  }
  return rounded(exactDecimal(value), places, mode);
}

function digitsOf(value: BigDecimal, layout: Layout, { point, grouping }: NumberSymbols): string {
  const [allWhole, allFraction] = wholeAndFraction(value);
  const fraction = allFraction.replace(/0+$/, '').padEnd(layout.minFraction, '0');
  const whole = allWhole.replace(/^0/, '').padStart(layout.minWhole, '0') || (fraction ? '' : '0');
  const shown = layout.isGrouped && layout.groupSize > 0 ? grouped(whole, grouping, layout.groupSize) : whole;
  return shown + (fraction || layout.showsPoint ? point : '') + fraction;
}

/** A negative number keeps its sign even when it rounds to zero. */
export function formatDecimal(value: Numeric, layout: Layout, mode: Rounding, symbols: NumberSymbols): string {
  const { prefix, suffix, multiplier, maxFraction } = layout;
  if (!(value instanceof Floating)) {
    const exact = toBigDecimal(value).multiply(new BigDecimal(multiplier, 0));
    return (
      (exact.signum < 0 ? '-' : '') + prefix + digitsOf(rounded(exact, maxFraction, mode), layout, symbols) + suffix
    );
  }
  const double = value.value * multiplier;
  if (Number.isNaN(double)) return 'NaN';
  const digits = Number.isFinite(double) ? digitsOf(roundedDouble(double, maxFraction, mode), layout, symbols) : '∞';
  return (double < 0 || Object.is(double, -0) ? '-' : '') + prefix + digits + suffix;
}
