import { illegalArgument } from '../../values/errors';
import { type Rounding, ROUNDINGS } from '../../values/numbers/rounding';
import { GObject, type Value } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { libraryEnum } from '../enum';
import { instanceParam, Int } from '../params';
import { methodsOn, staticsOn } from '../table';

export const RoundingMode = libraryEnum('java.math.RoundingMode', ROUNDINGS);

export class MathContext extends GObject {
  constructor(
    readonly precision: number,
    readonly mode: Rounding,
  ) {
    super();
    if (precision < 0) illegalArgument('Digits < 0');
  }

  get type(): GClass {
    return classNamed('java.math.MathContext');
  }

  override equals(other: Value): boolean {
    return other instanceof MathContext && other.precision === this.precision && other.mode === this.mode;
  }

  /** Java's includes the identity hash of the mode. */
  override hashCode(): number {
    return this.precision + RoundingMode.named(this.mode).hashCode();
  }

  override javaText(): string {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}

export const Context = instanceParam('java.math.MathContext', MathContext);

export const mathContexts = [
  ...RoundingMode.tables,
  staticsOn('java.math.RoundingMode', {
    valueOf: fn([Int], (code) => RoundingMode.named(ROUNDINGS[code] ?? illegalArgument('argument out of range'))),
  }),
  methodsOn(Context, {
    getPrecision: pure([], (self) => self.precision),
    getRoundingMode: pure([], (self) => RoundingMode.named(self.mode)),
  }),
  staticsOn('java.math.MathContext', {
    ...constants({
      UNLIMITED: new MathContext(0, 'HALF_UP'),
      DECIMAL32: new MathContext(7, 'HALF_EVEN'),
      DECIMAL64: new MathContext(16, 'HALF_EVEN'),
      DECIMAL128: new MathContext(34, 'HALF_EVEN'),
    }),
    new: [
      fn([Int], (precision) => new MathContext(precision, 'HALF_UP')),
      fn([Int, RoundingMode.param], (precision, mode) => new MathContext(precision, mode.name)),
    ],
  }),
];
