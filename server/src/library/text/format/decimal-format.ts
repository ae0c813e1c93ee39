import type { Numeric } from '../../../values/numbers/number';
import type { Rounding } from '../../../values/numbers/rounding';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass } from '../../../values/types';
import { Configurable } from '../../data/configurable';
import { fn, pure } from '../../entries';
import { RoundingMode } from '../../numbers/math-context';
import { Bool, instanceParam, Int, Num, Str } from '../../params';
import { methodsOn, mutator, staticsOn, type Table } from '../../table';
import { AnyLocale, type NumberSymbols, US_SYMBOLS } from '../locale';
import { formatDecimal, GENERAL, type Layout, layoutOf, MAX_DIGITS } from './decimal-layout';

type Settings = Layout & { readonly mode: Rounding };

class DecimalFormat extends Configurable<Settings> {
  constructor(
    layout: Layout,
    private readonly symbols: NumberSymbols = US_SYMBOLS,
  ) {
    super({ ...layout, mode: 'HALF_EVEN' });
  }

  get type(): GClass {
    return classNamed('java.text.DecimalFormat');
  }

  format(value: Numeric): string {
    return formatDecimal(value, this.settings, this.settings.mode, this.symbols);
  }

  override equals(): boolean {
    return unsupported('comparing DecimalFormats');
  }

  override hashCode(): number {
    return unsupported('comparing DecimalFormats');
  }

  override javaText(): string {
    return unsupported('the text of a DecimalFormat');
  }
}

const digitCount = (count: number): number =>
  count > MAX_DIGITS ? unsupported('a format with so many digits') : Math.max(count, 0);

const instances = (pattern: string) => [
  fn([], () => new DecimalFormat(layoutOf(pattern))),
  fn([AnyLocale], (locale) =>
    locale.symbols !== US_SYMBOLS && pattern.includes('%')
      ? unsupported('percentages in this locale')
      : new DecimalFormat(layoutOf(pattern), locale.symbols),
  ),
];

export const decimalFormats: Table[] = [
  staticsOn('java.text.DecimalFormat', {
    new: [
      fn([], () => new DecimalFormat(layoutOf(GENERAL))),
      fn([Str], (pattern) => new DecimalFormat(layoutOf(pattern))),
    ],
  }),
  staticsOn('java.text.NumberFormat', {
    getInstance: instances(GENERAL),
    getNumberInstance: instances(GENERAL),
    getIntegerInstance: instances('#,##0'),
    getPercentInstance: instances('#,##0%'),
  }),
  methodsOn(instanceParam('java.text.DecimalFormat', DecimalFormat), {
    format: pure([Num], (self, value) => self.format(value)),
    applyPattern: mutator([Str], (_, self, pattern) => self.change(layoutOf(pattern))),
    setRoundingMode: mutator([RoundingMode.param], (_, self, mode) => self.change({ mode: mode.name })),
    setGroupingUsed: mutator([Bool], (_, self, isGrouped) => self.change({ isGrouped })),
    setMinimumIntegerDigits: mutator([Int], (_, self, count) => self.change({ minWhole: digitCount(count) })),
    setMinimumFractionDigits: mutator([Int], (_, self, count) =>
      self.change({ minFraction: digitCount(count), maxFraction: Math.max(self.settings.maxFraction, count) }),
    ),
    setMaximumFractionDigits: mutator([Int], (_, self, count) =>
      self.change({
        maxFraction: digitCount(count),
        minFraction: Math.min(self.settings.minFraction, digitCount(count)),
      }),
    ),
  }),
];
