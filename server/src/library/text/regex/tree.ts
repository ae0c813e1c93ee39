import type { CharSet } from './char-set';

export const UNBOUNDED = 2 ** 31 - 1;

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd' | 'lastLineEnd' | 'lastMatch' | 'word' | 'notWord';

export interface Repeat {
  kind: 'repeat';
  body: Term;
  min: number;
  max: number;
  mode: 'greedy' | 'lazy' | 'possessive';
  /** Written with `*`, `+` or `{n,}`. */
  isOpen: boolean;
}

export interface Look {
  kind: 'look';
  body: Term;
  isBehind: boolean;
  isNegative: boolean;
  /** A look-behind measures in code points when the pattern has a supplementary character from there on. */
  countsCodePoints: boolean;
}

/** A parsed regular expression. `flags` are those in force where the term stands. */
export type Term =
  | { kind: 'text'; text: string }
  | { kind: 'set'; set: CharSet }
  | { kind: 'sequence'; terms: Term[] }
  | { kind: 'choice'; options: Term[] }
  | { kind: 'group'; body: Term; index: number | undefined }
  | { kind: 'atomic'; body: Term }
  | { kind: 'reference'; index: number; flags: number }
  | { kind: 'anchor'; anchor: Anchor; flags: number }
  | { kind: 'lineBreak' }
  | Repeat
  | Look;

export interface Regex {
  root: Term;
  groupCount: number;
  names: ReadonlyMap<string, number>;
  /** Those in force at the end of the pattern, which is what `Pattern.flags()` gives. */
  flags: number;
  hasReferences: boolean;
  /** A search then never starts between the two halves of a surrogate pair. */
  stepsByCodePoint: boolean;
}
