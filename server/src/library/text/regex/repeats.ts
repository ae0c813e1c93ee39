/** Quantifiers. Java has three ways to repeat, which differ in what they leave in groups. */
import { charge } from '../../../values/heap';
import { codePointBefore, widthOf } from '../characters';
import type { CharSet } from './char-set';
import { afterMember, type Scan, type Step } from './scan';
import type { Repeat } from './tree';

/** Repeats one character. */
export function repeatSet({ min, max, mode }: Repeat, set: CharSet, next: Step): Step {
  const { ascii } = set;
  const eager = mode === 'lazy' ? min : max;
  return (scan, start) => {
    let at = start;
    let count = 0;
    for (let after; count < eager && (after = afterMember(set, ascii, scan, at)) >= 0; count++) at = after;
    charge(1 + (count >> 2));
    if (count < min) return false;
    if (mode === 'possessive') return next(scan, at);
    if (mode === 'lazy') {
      for (; !next(scan, at); count++) {
        charge(1);
        if (count >= max || (at = afterMember(set, ascii, scan, at)) < 0) return false;
      }
      return true;
    }
    for (; !next(scan, at); count--) {
      if (count === min) return false;
      at -= at - start === count ? 1 : widthOf(codePointBefore(scan.text, at));
    }
    return true;
  };
}

/** `X?` for a body that ends in `accept`. Unlike a count, it goes on after a match of no text. */
export function optionalAtom({ mode }: Repeat, body: Step, next: Step): Step {
  return (scan, at) => {
    charge(1);
    if (mode === 'possessive') return next(scan, body(scan, at) ? scan.reached : at);
    if (mode === 'lazy') return next(scan, at) || (body(scan, at) && next(scan, scan.reached));
    return (body(scan, at) && next(scan, scan.reached)) || next(scan, at);
  };
}

/** Repeats a body that ends in `accept`, and captures its last round as a group if one is given. */
export function repeatAtom({ min, max, mode }: Repeat, body: Step, group: number | undefined, next: Step): Step {
  const capture = ({ groups }: Scan, start: number, end: number): void => {
    if (group === undefined) return;
    groups[2 * group] = start;
    groups[2 * group + 1] = end;
  };
  const captured = ({ groups }: Scan): [number, number] => [groups[2 * (group ?? 0)]!, groups[2 * (group ?? 0) + 1]!];
  const advances = (scan: Scan, at: number): boolean => {
    charge(1);
    if (!body(scan, at) || scan.reached === at) return false;
    capture(scan, at, scan.reached);
    return true;
  };

  const lazily: Step = (scan, start) => {
    for (let at = start, count = min; !next(scan, at); at = scan.reached, count++) {
      if (count >= max || !advances(scan, at)) return false;
    }
    return true;
  };
  const greedily: Step = (scan, start) => {
    const before = captured(scan);
    const ends = [start];
    while (min + ends.length <= max && advances(scan, ends.at(-1)!)) ends.push(scan.reached);
    if (mode === 'possessive') return next(scan, ends.at(-1)!);
    for (let round = ends.length - 1; round > 0; round--) {
      capture(scan, ends[round - 1]!, ends[round]!);
      if (!next(scan, ends[round]!)) continue;
      capture(scan, ends[round - 1]!, ends[round]!);
      return true;
    }
    capture(scan, ...before);
    return next(scan, start);
  };

  const optionalRounds = mode === 'lazy' ? lazily : greedily;
  return (scan, start) => {
    const before = captured(scan);
    let at = start;
    let count = 0;
    for (; count < min && body(scan, at); count++) {
      charge(1);
      capture(scan, at, scan.reached);
      at = scan.reached;
    }
    if (count === min && optionalRounds(scan, at)) return true;
    capture(scan, ...before);
    return false;
  };
}

interface LoopSlots {
  count: number;
  /** Holds where the present round began. */
  start: number;
  /** Whether a round that failed at a position must fail there again, which keeps `(a+)+b` from blowing up. */
  remembers: boolean;
}

/** Repeats a group that can be backtracked into. A round that matches no text ends the loop. */
export function repeatGroup(term: Repeat, slots: LoopSlots, compileBody: (next: Step) => Step, next: Step): Step {
  const { min, max, mode } = term;
  const round = (scan: Scan, at: number, count: number): boolean => {
    scan.slots[slots.count] = count + 1;
    if (body(scan, at)) return true;
    scan.slots[slots.count] = count;
    return false;
  };
  const proceed = (scan: Scan, at: number, count: number): boolean => {
    charge(2);
    if (count < min) return round(scan, at, count);
    if (count >= max) return next(scan, at);
    if (mode === 'lazy') return next(scan, at) || round(scan, at, count);
    if (!slots.remembers || count === 0) return round(scan, at, count) || next(scan, at);
    if (!scan.deadEnds?.[slots.count]?.has(at)) {
      if (round(scan, at, count)) return true;
      ((scan.deadEnds ??= [])[slots.count] ??= new Set()).add(at);
    }
    return next(scan, at);
  };
  const body = compileBody((scan, at) =>
    at > scan.slots[slots.start]! ? proceed(scan, at, scan.slots[slots.count]!) : next(scan, at),
  );
  return (scan, at) => {
    const outerCount = scan.slots[slots.count]!;
    const isMatch = proceed(scan, at, 0);
    scan.slots[slots.count] = outerCount;
    return isMatch;
  };
}
