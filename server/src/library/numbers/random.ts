import { illegalArgument } from '../../values/errors';
import { GDouble, GFloat } from '../../values/numbers/floating';
import { wrapInt, wrapLong } from '../../values/numbers/number';
import { GByte } from '../../values/numbers/small';
import { Mutable } from '../../values/object';
import { byChance } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { charge } from '../../values/heap';
import { fn } from '../entries';
import { instanceParam, Int, Long, written } from '../params';
import { methodsOn, mutator, staticsOn } from '../table';
import { DOUBLES } from './floating';
import { ByteArray, Double } from './params';

const MULTIPLIER = 0x5deece66dn;

/** A seeded java.util.Random, whose algorithm Java specifies. */
class Random extends Mutable {
  private seed: bigint;
  private spareGaussian: number | undefined = undefined;

  constructor(seed: bigint) {
    super();
    this.seed = seed ^ MULTIPLIER;
  }

  get type(): GClass {
    return classNamed('java.util.Random');
  }

  setSeed(seed: bigint): void {
    this.writing();
    this.seed = seed ^ MULTIPLIER;
    this.spareGaussian = undefined;
  }

  next(bits: number): number {
    this.reading();
    this.writing();
    this.seed = BigInt.asUintN(48, this.seed * MULTIPLIER + 11n);
    return wrapInt(this.seed >> BigInt(48 - bits));
  }

  nextInt(bound: number): number {
    if (bound <= 0) return illegalArgument('bound must be positive');
    if ((bound & -bound) === bound) return Math.floor((bound * this.next(31)) / 2 ** 31);
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }

  nextLong(): bigint {
    return wrapLong((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** The polar method gives two numbers at a time. */
  nextGaussian(): number {
    this.reading();
    this.writing();
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    while (spare === undefined) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
    return spare;
  }

  override save(): () => void {
    const { seed, spareGaussian } = this;
    return () => void Object.assign(this, { seed, spareGaussian });
  }
}

const AnyRandom = instanceParam('java.util.Random', Random);

/** How RandomGenerator narrows whole numbers of that many bits to a range. */
function drawBetween(origin: bigint, bound: bigint, bits: number, draw: () => bigint): bigint {
  if (origin >= bound) return illegalArgument('bound must be greater than origin');
  const span = bound - origin;
  const limit = 1n << BigInt(bits - 1);
  if ((span & (span - 1n)) === 0n) return origin + (draw() & (span - 1n));
  for (;;) {
    const drawn = draw();
    const half = BigInt.asUintN(bits, drawn) >> 1n;
    if (span > limit && drawn >= origin && drawn < bound) return drawn;
    if (span < limit && half - (half % span) + span <= limit) return origin + (half % span);
  }
}

function doubleBetween(random: Random, origin: number, bound: number): GDouble {
  if (!(origin < bound && Number.isFinite(bound - origin))) return illegalArgument();
  const drawn = random.nextDouble() * (bound - origin) + origin;
  return new GDouble(drawn < bound ? drawn : DOUBLES.neighbour(bound, bound > 0 ? -1 : 1));
}

const unseeded = fn([], () => byChance('a random number'));

export const random = [
  staticsOn('java.util.Random', { new: [unseeded, fn([Long], (seed) => new Random(seed))] }),
  staticsOn('java.util.concurrent.ThreadLocalRandom', { current: unseeded }),
  methodsOn(AnyRandom, {
    setSeed: mutator([Long], (_run, self, seed) => self.setSeed(seed)),
    nextInt: [
      mutator([], (_run, self) => self.next(32)),
      mutator([Int], (_run, self, bound) => self.nextInt(bound)),
      mutator([Int, Int], (_run, self, origin, bound) =>
        Number(drawBetween(BigInt(origin), BigInt(bound), 32, () => BigInt(self.next(32)))),
      ),
    ],
    nextLong: [
      mutator([], (_run, self) => self.nextLong()),
      mutator([Long], (_run, self, bound) =>
        bound > 0n ? drawBetween(0n, bound, 64, () => self.nextLong()) : illegalArgument('bound must be positive'),
      ),
      mutator([Long, Long], (_run, self, origin, bound) => drawBetween(origin, bound, 64, () => self.nextLong())),
    ],
    nextDouble: [
      mutator([], (_run, self) => new GDouble(self.nextDouble())),
      mutator([Double], (_run, self, bound) => doubleBetween(self, 0, bound)),
      mutator([Double, Double], (_run, self, origin, bound) => doubleBetween(self, origin, bound)),
    ],
    nextFloat: mutator([], (_run, self) => new GFloat(self.next(24) / 2 ** 24)),
    nextBoolean: mutator([], (_run, self) => self.next(1) !== 0),
    nextGaussian: mutator([], (_run, self) => new GDouble(self.nextGaussian())),
    nextBytes: mutator([written(ByteArray)], (_run, self, bytes) => {
      charge(bytes.size);
      for (let i = 0, word = 0; i < bytes.size; i++, word >>= 8) {
        if (i % 4 === 0) word = self.next(32);
        bytes.set(i, new GByte(word));
      }
    }),
  }),
];
