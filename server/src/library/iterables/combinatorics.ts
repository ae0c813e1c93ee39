import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import type { GSet } from '../../values/collections/collection';
import type { Cursor } from '../../values/collections/cursor';
import { hashSet } from '../../values/collections/hash-map';
import { GIterator } from '../../values/collections/iterator';
import { illegalArgument } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, isInstance } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyIterable, Closure, List } from '../params';
import { methodsOn, overload, staticsOn } from '../table';
import { collect } from './collecting';
import { itemsOf, walk } from './items';
import { callForEach } from './looping';

/** Beside arrays and null, these offer their items. Any other value is one choice, even an iterator or a Matcher. */
const CHOICES = `java.lang.Iterable java.util.Map java.lang.String groovy.lang.GString java.lang.Class java.io.File
  java.util.stream.BaseStream`.split(/\s+/);
const GENERATOR = classNamed('groovy.util.PermutationGenerator');
/** What a list costs beyond its items, counted in items. */
const LIST_OVERHEAD = 12;

function choicesOf(source: Value): Value[] {
  const is = (className: string) => isInstance(source, classNamed(className));
  if (known(source) === null || source instanceof GArray || CHOICES.some(is)) return itemsOf(source);
  return is('org.codehaus.groovy.runtime.MethodClosure') ? unsupported('the combinations of a method') : [source];
}

/** The first source varies fastest. */
function combinations(sources: Value): ArrayList {
  let rows: Value[][] | undefined;
  for (const source of walk(sources)) {
    const [choices, shorter]: [Value[], Value[][]] = [choicesOf(source), rows ?? [[]]];
    chargeItems(choices.length * shorter.length * (shorter[0]!.length + LIST_OVERHEAD));
    rows = choices.flatMap((choice) => shorter.map((row) => [...row, choice]));
    if (rows.length === 0) break;
  }
  return new ArrayList(rows?.map((row) => new ArrayList(row)));
}

/** Steps to the next permutation in lexicographic order, unless this is the last. */
function advance(positions: number[]): boolean {
  const pivot = positions.findLastIndex((position, at) => position < (positions[at + 1] ?? -1));
  if (pivot < 0) return false;
  const greater = positions.findLastIndex((position) => position > positions[pivot]!);
  [positions[pivot], positions[greater]] = [positions[greater]!, positions[pivot]!];
  positions.splice(pivot + 1).forEach((_, at, tail) => positions.push(tail[tail.length - 1 - at]!));
  return true;
}

function permutationGenerator(source: Value): GIterator {
  const items = itemsOf(source);
  if (items.length === 0) illegalArgument('At least one item required');
  const positions = items.map((_, index) => index);
  let hasMore = true;
  const cursor: Cursor = {
    hasNext: () => hasMore,
    next() {
      if (!hasMore) unsupported('a permutation after the last');
      chargeItems(items.length);
      const permutation = new ArrayList(positions.map((position) => items[position]!));
      hasMore = advance(positions);
      return permutation;
    },
  };
  return new GIterator(cursor, items, GENERATOR);
}

const permutations = (source: Value): GSet => hashSet(walk(permutationGenerator(source)));

/** Each round fills a new HashSet, and the order in which it does so shows in the result's. */
function subsequences(source: Value): GSet {
  let found: GSet = hashSet();
  for (const item of walk(source)) {
    const shorter = found.toArray();
    chargeItems(shorter.length * LIST_OVERHEAD * 4);
    const longer = shorter.map((list) => new ArrayList([...itemsOf(list), item]));
    found = hashSet([...longer, ...shorter, new ArrayList([item])]);
  }
  return found;
}

export const combinatorics = [
  methodsOn(AnyIterable, {
    combinations: [
      overload([], (_run, self) => combinations(self)),
      overload([Closure], (_run, self, transform) => collect(combinations(self), transform)),
    ],
    eachCombination: overload([Closure], (_run, self, action) => callForEach(combinations(self), action)),
    permutations: [
      overload([], (_run, self) => permutations(self)),
      overload([Closure], (_run, self, transform) => collect(permutations(self), transform)),
    ],
    eachPermutation: overload([Closure], (_run, self, action) => {
      const generator = permutationGenerator(self);
      callForEach(walk(generator), action);
      return generator;
    }),
  }),
  methodsOn(List, { subsequences: overload([], (_run, self) => subsequences(self)) }),
  staticsOn(GENERATOR.name, { new: overload([AnyIterable], (_run, _self, items) => permutationGenerator(items)) }),
];
