import { isHighSurrogate, isLowSurrogate } from '../characters';
import type { CharSet } from './char-set';

/** The state of matching one pattern against one text. */
export class Scan {
  /** The region that is searched. */
  from = 0;
  to: number;
  /** The start and end of each group, or -1. Group 0 is the whole match. */
  readonly groups: number[] = [];
  /** Working values of groups and loops. */
  readonly slots: number[] = [];
  /** For each loop that remembers them: the positions from which another round has failed. */
  deadEnds: (Set<number> | undefined)[] | undefined = undefined;
  /** Where the latest step that accepts was reached. */
  reached = -1;
  /** Where `\G` matches. */
  previousEnd = -1;
  /** Where the look-behind in progress must end. */
  behindEnd = 0;
  mustReachEnd = false;
  isTransparent = false;
  isAnchoring = true;

  constructor(readonly text: string) {
    this.to = text.length;
  }
}

/** Matches the rest of a pattern from a position. */
export type Step = (scan: Scan, at: number) => boolean;

/** Ends a part that is matched on its own, and never backtracked into. */
export const accept: Step = (scan, at) => {
  scan.reached = at;
  return true;
};

/** The position after one member of a set, or -1. */
export function afterMember(set: CharSet, ascii: Uint8Array, scan: Scan, at: number): number {
  if (at >= scan.to) return -1;
  const code = scan.text.charCodeAt(at);
  if (code < 128) return ascii[code] ? at + 1 : -1;
  if (set.isNarrow || !isHighSurrogate(code) || !isLowSurrogate(scan.text.charCodeAt(at + 1))) {
    return set.has(code) ? at + 1 : -1;
  }
  return at + 2 <= scan.to && set.has(scan.text.codePointAt(at)!) ? at + 2 : -1;
}
