/** IntSummaryStatistics and its two relatives, which also do the arithmetic of streams and collectors. */
import { charge } from '../../values/heap';
import { doubleValue, longValue } from '../../values/numbers/convert';
import { GDouble } from '../../values/numbers/floating';
import { MAX_INT, MAX_LONG, MIN_INT, MIN_LONG, type Numeric, wrapInt, wrapLong } from '../../values/numbers/number';
import { GObject, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { classNamed, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { instanceParam } from '../params';
import { methodsOn, overload } from '../table';
import { DOUBLES, INTS, type Kind, PRIMITIVES } from './kinds';

/** Kahan's sum, as Java computes it. */
function compensatedSum(numbers: number[]): number {
  let [high, error, simple] = [0, 0, 0];
  for (const number of numbers) {
    const corrected = number - error;
    const next = high + corrected;
    error = next - high - corrected;
    high = next;
    simple += number;
  }
  return Number.isNaN(high - error) && Math.abs(simple) === Infinity ? simple : high - error;
}

/** Java's `%f` rounds the shortest decimal, and JavaScript the exact one. */
function sixPlaces(value: Numeric): string {
  if (!(value instanceof GDouble) || !Number.isFinite(value.value)) return javaText(value);
  const isDoubtful =
    Math.abs(value.value) > 1e9 || Object.is(value.value, -0) || /\.\d{6}5$|^-?5e-7$/.test(`${value.value}`);
  return isDoubtful ? unsupported('the text of these statistics') : value.value.toFixed(6);
}

export class Statistics extends GObject {
  private readonly numbers: Numeric[];

  constructor(
    private readonly kind: Kind,
    items: Value[],
  ) {
    super();
    this.numbers = items.map(known) as Numeric[];
  }

  get type(): GClass {
    return classNamed(`java.util.${this.kind.name}SummaryStatistics`);
  }

  get count(): number {
    return this.numbers.length;
  }

  /** Of ints it is a Long. */
  get sum(): Numeric {
    charge(this.count);
    if (this.kind === DOUBLES) return new GDouble(compensatedSum(this.numbers.map(doubleValue)));
    return wrapLong(this.numbers.reduce<bigint>((total, number) => total + longValue(number), 0n));
  }

  /** The sum in the type of the items. */
  get narrowSum(): Numeric {
    return this.kind === INTS ? wrapInt(this.sum as bigint) : this.sum;
  }

  get average(): GDouble {
    return new GDouble(this.count > 0 ? doubleValue(this.sum) / this.count : 0);
  }

  extreme(which: 'min' | 'max'): Numeric {
    charge(this.count);
    const isMax = which === 'max';
    if (this.kind === DOUBLES) {
      const doubles = this.numbers.map(doubleValue);
      return new GDouble(doubles.reduce((best, number) => Math[which](best, number), isMax ? -Infinity : Infinity));
    }
    const [least, greatest] = this.kind === INTS ? [MIN_INT, MAX_INT] : [MIN_LONG, MAX_LONG];
    const wholes = this.numbers as (number | bigint)[];
    return wholes.reduce((best, number) => (number > best === isMax ? number : best), isMax ? least : greatest);
  }

  override javaText(): string {
    const [sum, min, average, max] = [this.sum, this.extreme('min'), this.average, this.extreme('max')].map(sixPlaces);
    return `${this.type.simpleName}{count=${this.count}, sum=${sum}, min=${min}, average=${average}, max=${max}}`;
  }
}

export const statistics = methodsOn(
  PRIMITIVES.map(({ name }) => instanceParam(`java.util.${name}SummaryStatistics`, Statistics)),
  {
    getCount: overload([], (_run, self) => BigInt(self.count)),
    getSum: overload([], (_run, self) => self.sum),
    getAverage: overload([], (_run, self) => self.average),
    getMin: overload([], (_run, self) => self.extreme('min')),
    getMax: overload([], (_run, self) => self.extreme('max')),
  },
);
