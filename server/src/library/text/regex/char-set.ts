import { charge } from '../../../values/heap';
import { folded, lowerCaseOf, upperCaseOf } from '../characters';
import { FLAGS } from './flags';

/** A set of code points. */
export class CharSet {
  private knownAscii: Uint8Array | undefined;

  constructor(
    readonly has: (code: number) => boolean,
    /** It is matched against UTF-16 units, not code points. */
    readonly isNarrow = false,
  ) {}

  /** 1 for each member below 128. */
  get ascii(): Uint8Array {
    if (this.knownAscii) return this.knownAscii;
    charge(16);
    const table = new Uint8Array(128);
    for (let code = 0; code < 128; code++) table[code] = Number(this.has(code));
    return (this.knownAscii = table);
  }

  negated(): CharSet {
    return new CharSet((code) => !this.has(code));
  }

  intersect(other: CharSet): CharSet {
    return new CharSet((code) => this.has(code) && other.has(code), this.isNarrow && other.isNarrow);
  }
}

export function union(sets: CharSet[]): CharSet {
  if (sets.length === 1) return sets[0]!;
  const has = (code: number): boolean => {
    charge(sets.length >> 2);
    return sets.some((set) => set.has(code));
  };
  return new CharSet(
    has,
    sets.every((set) => set.isNarrow),
  );
}

export const isWide = (code: number): boolean => code > 0xffff || (code >= 0xd800 && code <= 0xdfff);

export function characterSet(member: number, flags: number): CharSet {
  if (flags & FLAGS.CASE_INSENSITIVE) {
    const lower = folded(member);
    if (lower !== upperCaseOf(member)) {
      if (flags & FLAGS.UNICODE_CASE) return new CharSet((code) => code === lower || folded(code) === lower);
      if (member < 128) return new CharSet((code) => code === lower || code === lower - 32, true);
    }
  }
  return new CharSet((code) => code === member, !isWide(member));
}

export function rangeSet(first: number, last: number, flags: number): CharSet {
  const has = (code: number): boolean => code >= first && code <= last;
  if (!(flags & FLAGS.CASE_INSENSITIVE)) return new CharSet(has, last < 0xd800 || (first > 0xdfff && last <= 0xffff));
  if (flags & FLAGS.UNICODE_CASE)
    return new CharSet((code) => has(code) || has(upperCaseOf(code)) || has(folded(code)));
  return new CharSet((code) => has(code) || (code < 128 && (has(upperCaseOf(code)) || has(lowerCaseOf(code)))));
}

export function endsLine(code: number, flags: number): boolean {
  return code === 10 || (!(flags & FLAGS.UNIX_LINES) && (code === 13 || code === 0x85 || (code | 1) === 0x2029));
}

export function dotSet(flags: number): CharSet {
  return new CharSet(flags & FLAGS.DOTALL ? () => true : (code) => !endsLine(code, flags));
}
