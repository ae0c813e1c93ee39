import { GArray } from '../../values/collections/array';
import { IntRange } from '../../values/collections/range';
import { fail } from '../../values/errors';
import { charge, chargeItems } from '../../values/heap';
import { wrapInt } from '../../values/numbers/number';
import { Mutable, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { byteArray } from '../data/io/bytes';
import { fn, pure } from '../entries';
import { Bool, instanceParam, Int } from '../params';
import { methodsOn, mutator, type Overload, staticsOn } from '../table';
import { bytesOf } from './big-integers';
import { ByteArray } from './params';

/** A java.util.BitSet. It spends a byte on each bit, which keeps every operation plain. */
class BitSet extends Mutable {
  constructor(private store: Uint8Array = new Uint8Array(64)) {
    super();
  }

  static of(length: number, isSet: (index: number) => boolean): BitSet {
    chargeItems(length);
    return new BitSet(Uint8Array.from({ length }, (_, index) => Number(isSet(index))));
  }

  get type(): GClass {
    return classNamed('java.util.BitSet');
  }

  /** For work that looks at all of them. */
  get bits(): Uint8Array {
    this.reading();
    charge(this.store.length >> 4);
    return this.store;
  }

  get length(): number {
    return this.bits.lastIndexOf(1) + 1;
  }

  has(index: number): boolean {
    this.reading();
    return this.store[index] === 1;
  }

  find(bit: 0 | 1, from: number): number {
    this.reading();
    const found = this.store.indexOf(bit, from);
    charge(Math.max((found < 0 ? this.store.length : found) - from, 0) >> 6);
    return found < 0 && bit === 0 ? Math.max(from, this.store.length) : found;
  }

  update(from: number, to: number, next: (old: boolean, index: number) => boolean): void {
    this.reading();
    this.writing();
    if (to > this.store.length) {
      chargeItems(to / 2);
      const larger = new Uint8Array(to * 2);
      larger.set(this.store);
      this.store = larger;
    }
    charge(Math.floor(Math.max(to - from, 0) / 4));
    for (let index = from; index < to; index++) this.store[index] = Number(next(this.store[index] === 1, index));
  }

  indexes(): number[] {
    const found: number[] = [];
    for (let index = this.find(1, 0); index >= 0; index = this.find(1, index + 1)) found.push(index);
    chargeItems(found.length);
    return found;
  }

  /** The bits in groups, lowest first, each as a signed number. */
  words(size: number): bigint[] {
    const words = new Array<bigint>(Math.ceil(this.length / size)).fill(0n);
    for (const index of this.indexes()) words[Math.floor(index / size)]! |= 1n << BigInt(index % size);
    return words.map((word) => BigInt.asIntN(size, word));
  }

  override equals(other: Value): boolean {
    return other instanceof BitSet && other.javaText() === this.javaText();
  }

  override hashCode(): number {
    const code = this.words(64).reduce((all, word, at) => all ^ (word * BigInt(at + 1)), 1234n);
    return wrapInt(code ^ (code >> 32n));
  }

  override javaText(): string {
    return `{${this.indexes().join(', ')}}`;
  }

  override save(): () => void {
    const store = this.store.slice();
    charge(store.length >> 4);
    return () => void (this.store = store);
  }
}

const Bits = instanceParam('java.util.BitSet', BitSet);
const Range = instanceParam('groovy.lang.IntRange', IntRange);

const outOfBounds = (message: string): never => fail('java.lang.IndexOutOfBoundsException', message);
const natural = (index: number, name: string): number => (index < 0 ? outOfBounds(`${name} < 0: ${index}`) : index);

function checkSpan(from: number, to: number): void {
  if (natural(from, 'fromIndex') > natural(to, 'toIndex')) outOfBounds(`fromIndex: ${from} > toIndex: ${to}`);
}

function setOne(self: BitSet, index: number, next: (old: boolean) => boolean): void {
  self.update(natural(index, 'bitIndex'), index + 1, next);
}

function setSpan(self: BitSet, from: number, to: number, next: (old: boolean) => boolean): void {
  checkSpan(from, to);
  self.update(from, next(false) ? to : Math.min(to, self.length), next);
}

const changing = (next: (old: boolean) => boolean): Overload<BitSet>[] => [
  mutator([Int], (_run, self, index) => setOne(self, index, next)),
  mutator([Int, Int], (_run, self, from, to) => setSpan(self, from, to, next)),
];

function combined(left: BitSet, right: BitSet, combine: (left: boolean, right: boolean) => boolean): BitSet {
  return BitSet.of(Math.max(left.length, right.length), (index) => combine(left.has(index), right.has(index)));
}

/** Groovy's negative indexes count from the highest set bit. */
function fromEnd(self: BitSet, index: number): number {
  if (index >= 0) return index;
  return index + self.length < 0 ? fail('java.lang.ArrayIndexOutOfBoundsException') : index + self.length;
}

function forwards(range: IntRange): IntRange {
  return range.from >= 0 && !range.isReverse ? range : unsupported('a negative or reversed range of a BitSet');
}

function previous(self: BitSet, from: number, wanted: boolean): number {
  if (from < -1) return outOfBounds(`fromIndex < -1: ${from}`);
  if (!wanted && !self.has(from)) return from;
  return from < 0 ? -1 : self.bits.lastIndexOf(Number(wanted), from);
}

export const bitSets = [
  staticsOn('java.util.BitSet', {
    new: [
      fn([], () => new BitSet()),
      fn([Int], (size) =>
        size < 0 ? fail('java.lang.NegativeArraySizeException', `nbits < 0: ${size}`) : new BitSet(),
      ),
    ],
    valueOf: [
      fn([ByteArray], (array) => {
        const bytes = bytesOf(array);
        return BitSet.of(bytes.length * 8, (index) => ((bytes[index >> 3]! >> (index % 8)) & 1) === 1);
      }),
      fn([instanceParam('long[]', GArray)], ({ items }) =>
        BitSet.of(
          items.length * 64,
          (index) => (((known(items[index >> 6]!) as bigint) >> BigInt(index % 64)) & 1n) === 1n,
        ),
      ),
    ],
  }),
  methodsOn(Bits, {
    get: [
      pure([Int], (self, index) => self.has(natural(index, 'bitIndex'))),
      pure([Int, Int], (self, from, to) => {
        checkSpan(from, to);
        return BitSet.of(Math.min(to, self.length) - from, (index) => self.has(from + index));
      }),
    ],
    getAt: [
      pure([Int], (self, index) => self.has(fromEnd(self, index))),
      pure([Range], (self, range) => BitSet.of(forwards(range).size, (index) => self.has(range.from + index))),
    ],
    putAt: [
      mutator([Int, Bool], (_run, self, index, value) => setOne(self, index, () => value)),
      mutator([Range, Bool], (_run, self, range, value) =>
        setSpan(self, forwards(range).from, range.from + range.size, () => value),
      ),
    ],
    set: [
      ...changing(() => true),
      mutator([Int, Bool], (_run, self, index, value) => setOne(self, index, () => value)),
      mutator([Int, Int, Bool], (_run, self, from, to, value) => setSpan(self, from, to, () => value)),
    ],
    clear: [...changing(() => false), mutator([], (_run, self) => setSpan(self, 0, self.length, () => false))],
    flip: changing((old) => !old),
    // Groovy's own `and`, `or` and `xor` hide Java's, and make a new set.
    and: pure([Bits], (self, other) => combined(self, other, (left, right) => left && right)),
    or: pure([Bits], (self, other) => combined(self, other, (left, right) => left || right)),
    xor: pure([Bits], (self, other) => combined(self, other, (left, right) => left !== right)),
    andNot: mutator([Bits], (_run, self, other) =>
      self.update(0, self.length, (old, index) => old && !other.has(index)),
    ),
    intersects: pure([Bits], (self, other) => self.indexes().some((index) => other.has(index))),
    cardinality: pure([], (self) => self.bits.reduce((count, bit) => count + bit, 0)),
    length: pure([], (self) => self.length),
    isEmpty: pure([], (self) => self.length === 0),
    nextSetBit: pure([Int], (self, from) => self.find(1, natural(from, 'fromIndex'))),
    nextClearBit: pure([Int], (self, from) => self.find(0, natural(from, 'fromIndex'))),
    previousSetBit: pure([Int], (self, from) => previous(self, from, true)),
    previousClearBit: pure([Int], (self, from) => previous(self, from, false)),
    clone: pure([], (self) => new BitSet(self.bits.slice())),
    toLongArray: pure([], (self) => new GArray(classNamed('long'), self.words(64))),
    toByteArray: pure([], (self) => byteArray(Uint8Array.from(self.words(8), Number))),
    // The capacity depends on how the set grew.
    size: pure([], () => unsupported('the capacity of a BitSet')),
  }),
];
