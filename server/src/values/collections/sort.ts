/**
 * TimSort with Java's thresholds. JavaScript's own sort compares other pairs, which shows when a comparator prints,
 * throws or contradicts itself.
 */
import { illegalArgument } from '../errors';
import { charge } from '../heap';

type Compare<T> = (left: T, right: T) => number;

const MIN_MERGE = 32;
const MIN_GALLOP = 7;

/** Sorts in place, stably, and returns the same array. */
export function sortItems<T>(items: T[], compare: Compare<T>): T[] {
  const count = items.length;
  if (count < 2) return items;
  if (count < MIN_MERGE) {
    insertionSort(items, 0, count, ascendingRun(items, 0, compare), compare);
    return items;
  }
  const runs = new Runs(items, compare);
  const minimum = minimumRun(count);
  for (let start = 0; start < count;) {
    const natural = ascendingRun(items, start, compare);
    const end = Math.max(natural, Math.min(count, start + minimum));
    insertionSort(items, start, end, natural, compare);
    runs.push(start, end - start);
    start = end;
  }
  runs.mergeAll();
  return items;
}

function minimumRun(count: number): number {
  let [length, remainder] = [count, 0];
  for (; length >= MIN_MERGE; length >>= 1) remainder |= length & 1;
  return length + remainder;
}

/** Finds where the run from `start` ends, and reverses it if it descends. */
function ascendingRun<T>(items: T[], start: number, compare: Compare<T>): number {
  let end = start + 1;
  if (end === items.length) return end;
  const descends = compare(items[end++]!, items[start]!) < 0;
  while (end < items.length && compare(items[end]!, items[end - 1]!) < 0 === descends) end++;
  charge(end - start);
  for (let low = start, high = end - 1; descends && low < high; low++, high--) {
    const item = items[low]!;
    items[low] = items[high]!;
    items[high] = item;
  }
  return end;
}

function insertionSort<T>(items: T[], start: number, end: number, sortedUpTo: number, compare: Compare<T>): void {
  charge(4 * (end - sortedUpTo));
  for (let next = sortedUpTo; next < end; next++) {
    const pivot = items[next]!;
    let low = start;
    for (let high = next; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(pivot, items[middle]!) < 0) high = middle;
      else low = middle + 1;
    }
    for (let at = next; at > low; at--) items[at] = items[at - 1]!;
    items[low] = pivot;
  }
}

/** Counts the leading items that come `before` a key, searching outwards from the offset `hint`. */
function gallop<T>(items: T[], base: number, length: number, hint: number, before: (item: T) => boolean): number {
  const forwards = before(items[base + hint]!);
  const reach = forwards ? length - hint : hint + 1;
  let near = 0;
  let far = 1;
  while (far < reach && before(items[base + hint + (forwards ? far : -far)]!) === forwards) {
    near = far;
    far = 2 * far + 1;
  }
  far = Math.min(far, reach);
  let low = (forwards ? hint + near : hint - far) + 1;
  let high = forwards ? hint + far : hint - near;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (before(items[base + middle]!)) low = middle + 1;
    else high = middle;
  }
  return high;
}

function move<T>(source: T[], from: number, target: T[], to: number, count: number): void {
  if (to <= from) for (let i = 0; i < count; i++) target[to + i] = source[from + i]!;
  else for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i]!;
}

const contradiction = (): never => illegalArgument('Comparison method violates its general contract!');

/** The stack of sorted runs that wait to be merged. */
class Runs<T> {
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];
  private minGallop = MIN_GALLOP;

  constructor(
    private readonly items: T[],
    private readonly compare: Compare<T>,
  ) {}

  push(start: number, length: number): void {
    const { lengths } = this;
    this.starts.push(start);
    lengths.push(length);
    const unbalanced = (at: number): boolean => at > 0 && lengths[at - 1]! <= lengths[at]! + lengths[at + 1]!;
    while (lengths.length > 1) {
      const at = lengths.length - 2;
      if (unbalanced(at) || unbalanced(at - 1)) this.mergeSmaller();
      else if (lengths[at]! <= lengths[at + 1]!) this.mergeAt(at);
      else return;
    }
  }

  mergeAll(): void {
    while (this.lengths.length > 1) this.mergeSmaller();
  }

  private mergeSmaller(): void {
    const at = this.lengths.length - 2;
    this.mergeAt(at > 0 && this.lengths[at - 1]! < this.lengths[at + 1]! ? at - 1 : at);
  }

  private countLess(key: T, items: T[], base: number, length: number, hint: number): number {
    return gallop(items, base, length, hint, (item) => this.compare(key, item) > 0);
  }

  private countNotGreater(key: T, items: T[], base: number, length: number, hint: number): number {
    return gallop(items, base, length, hint, (item) => this.compare(key, item) >= 0);
  }

  private mergeAt(at: number): void {
    const { items, starts, lengths } = this;
    const [first, firstLength] = [starts[at]!, lengths[at]!];
    const [second, secondLength] = [starts.splice(at + 1, 1)[0]!, lengths.splice(at + 1, 1)[0]!];
    charge((lengths[at] = firstLength + secondLength));
    const left = firstLength - this.countNotGreater(items[second]!, items, first, firstLength, 0);
    if (left === 0) return;
    const right = this.countLess(items[second - 1]!, items, second, secondLength, secondLength - 1);
    if (right === 0) return;
    if (left <= right) this.mergeUpwards(second, left, right);
    else this.mergeDownwards(second, left, right);
    this.minGallop = Math.max(this.minGallop, 1);
  }

  /** `left` items before `middle` and `right` items from it remain to be merged. */
  private mergeUpwards(middle: number, left: number, right: number): void {
    const { items, compare } = this;
    const held = items.slice(middle - left, middle);
    let [to, fromLeft, fromRight] = [middle - left, 0, middle];
    items[to++] = items[fromRight++]!;
    right--;
    merging: while (right > 0 && left > 1) {
      let leftWins = 0;
      let rightWins = 0;
      do {
        if (compare(items[fromRight]!, held[fromLeft]!) < 0) {
          items[to++] = items[fromRight++]!;
          rightWins++;
          leftWins = 0;
          if (--right === 0) break merging;
        } else {
          items[to++] = held[fromLeft++]!;
          leftWins++;
          rightWins = 0;
          if (--left === 1) break merging;
        }
      } while (leftWins + rightWins < this.minGallop);
      do {
        leftWins = this.countNotGreater(items[fromRight]!, held, fromLeft, left, 0);
        move(held, fromLeft, items, to, leftWins);
        to += leftWins;
        fromLeft += leftWins;
        if ((left -= leftWins) <= 1) break merging;
        items[to++] = items[fromRight++]!;
        if (--right === 0) break merging;
        rightWins = this.countLess(held[fromLeft]!, items, fromRight, right, 0);
        move(items, fromRight, items, to, rightWins);
        to += rightWins;
        fromRight += rightWins;
        if ((right -= rightWins) === 0) break merging;
        items[to++] = held[fromLeft++]!;
        if (--left === 1) break merging;
        this.minGallop--;
      } while (leftWins >= MIN_GALLOP || rightWins >= MIN_GALLOP);
      this.minGallop = Math.max(this.minGallop, 0) + 2;
    }
    if (left === 0) contradiction();
    move(items, fromRight, items, to, right);
    move(held, fromLeft, items, to + right, left);
  }

  private mergeDownwards(middle: number, left: number, right: number): void {
    const { items, compare } = this;
    const held = items.slice(middle, middle + right);
    const base = middle - left;
    let to = middle + right - 1;
    items[to--] = items[base + --left]!;
    merging: while (left > 0 && right > 1) {
      let leftWins = 0;
      let rightWins = 0;
      do {
        if (compare(held[right - 1]!, items[base + left - 1]!) < 0) {
          items[to--] = items[base + --left]!;
          leftWins++;
          rightWins = 0;
          if (left === 0) break merging;
        } else {
          items[to--] = held[--right]!;
          rightWins++;
          leftWins = 0;
          if (right === 1) break merging;
        }
      } while (leftWins + rightWins < this.minGallop);
      do {
        leftWins = left - this.countNotGreater(held[right - 1]!, items, base, left, left - 1);
        to -= leftWins;
        left -= leftWins;
        move(items, base + left, items, to + 1, leftWins);
        if (left === 0) break merging;
        items[to--] = held[--right]!;
        if (right === 1) break merging;
        rightWins = right - this.countLess(items[base + left - 1]!, held, 0, right, right - 1);
        to -= rightWins;
        right -= rightWins;
        move(held, right, items, to + 1, rightWins);
        if (right <= 1) break merging;
        items[to--] = items[base + --left]!;
        if (left === 0) break merging;
        this.minGallop--;
      } while (leftWins >= MIN_GALLOP || rightWins >= MIN_GALLOP);
      this.minGallop = Math.max(this.minGallop, 0) + 2;
    }
    if (right === 0) contradiction();
    move(items, base, items, base + right, left);
    move(held, 0, items, base, right);
  }
}
