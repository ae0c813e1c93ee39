import { charge } from '../../../values/heap';
import { unsupported } from '../../../values/signal';
import { isHighSurrogate, isLowSurrogate } from '../characters';
import { Compiler } from './compiler';
import { parseRegex } from './parser';
import type { Scan, Step } from './scan';
import type { Regex, Term } from './tree';

/** A compiled pattern. It has no state, so runs share it. */
export class Program {
  readonly regex: Regex;
  /** The one text that it matches, if it is that plain. */
  readonly literal: string | undefined;
  private readonly step: Step;
  private readonly slotCount: number;
  /** 1 for each ASCII character with which a match may start, where that is known. */
  private readonly openers: Uint8Array | undefined;
  private readonly isAnchored: boolean;

  constructor(pattern: string, flags: number) {
    this.regex = parseRegex(pattern, flags);
    const { root } = this.regex;
    const compiler = new Compiler(this.regex);
    this.step = compiler.compile();
    this.slotCount = compiler.slotCount;
    this.literal = root.kind === 'text' ? root.text : undefined;
    const openers = new Uint8Array(128);
    this.openers = addOpeners(root, openers) ? openers : undefined;
    const first = root.kind === 'sequence' ? root.terms[0] : root;
    this.isAnchored = first?.kind === 'anchor' && first.anchor === 'start';
  }

  /** Finds the first match from a position on. */
  search(scan: Scan, start: number): boolean {
    return this.attempt(scan, start, this.isAnchored ? start : scan.to, false);
  }

  /** Matches at the start of the region. */
  match(scan: Scan, mustReachEnd: boolean): boolean {
    return this.attempt(scan, scan.from, scan.from, mustReachEnd);
  }

  private attempt(scan: Scan, first: number, last: number, mustReachEnd: boolean): boolean {
    const { groups, slots } = scan;
    for (let i = 0; i < 2 * this.regex.groupCount + 2; i++) groups[i] = -1;
    for (let i = slots.length; i < this.slotCount; i++) slots[i] = -1;
    scan.deadEnds = undefined;
    scan.mustReachEnd = mustReachEnd;
    if (scan.previousEnd < 0) scan.previousEnd = first;
    let start: number;
    try {
      start = this.firstMatch(scan, first, last);
    } catch (thrown) {
      // Java recurses in the same places, and whether its stack suffices depends on the machine.
      if (thrown instanceof RangeError) unsupported('a regular expression that recurses this deep');
      throw thrown;
    }
    charge(1 + (groups.length >> 3) + (((start < 0 ? last : scan.reached) - first) >> 3));
    if (start < 0) return false;
    groups[0] = start;
    groups[1] = scan.reached;
    return true;
  }

  private firstMatch(scan: Scan, first: number, last: number): number {
    const { step, openers } = this;
    const { text } = scan;
    for (let at = first; at <= last; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      if (code < 128) {
        if (openers !== undefined && openers[code] === 0) continue;
      } else if (at > first && this.regex.stepsByCodePoint && isLowSurrogate(code)) {
        if (isHighSurrogate(text.charCodeAt(at - 1))) continue;
      }
      if (step(scan, at)) return at;
      charge(1);
    }
    return -1;
  }
}

/** Marks the ASCII characters with which a term may start. False where it may match nothing, or that is not plain. */
function addOpeners(term: Term, openers: Uint8Array): boolean {
  switch (term.kind) {
    case 'text':
      if (term.text.charCodeAt(0) < 128) openers[term.text.charCodeAt(0)] = 1;
      return term.text !== '';
    case 'set':
      term.set.ascii.forEach((isMember, code) => (openers[code]! |= isMember));
      return true;
    case 'sequence': {
      for (const part of term.terms) {
        if (part.kind === 'anchor') continue;
        if (part.kind !== 'repeat' || part.min > 0) return addOpeners(part, openers);
        if (!addOpeners(part.body, openers)) return false;
      }
      return false;
    }
    case 'choice':
      return term.options.every((option) => addOpeners(option, openers));
    case 'group':
    case 'atomic':
      return addOpeners(term.body, openers);
    case 'repeat':
      return term.min > 0 && addOpeners(term.body, openers);
    default:
      return false;
  }
}

const MAX_CACHED = 500;
const MAX_CACHED_LENGTH = 2000;
const plainPrograms = new Map<string, Program>();
const flaggedPrograms = new Map<string, Program>();

export function programOf(pattern: string, flags: number): Program {
  const cache = flags === 0 ? plainPrograms : flaggedPrograms;
  const key = flags === 0 ? pattern : `${flags} ${pattern}`;
  let program = cache.get(key);
  if (program) return program;
  program = new Program(pattern, flags);
  if (cache.size >= MAX_CACHED) cache.clear();
  if (pattern.length <= MAX_CACHED_LENGTH) cache.set(key, program);
  return program;
}
