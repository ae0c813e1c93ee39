/** Seeded choices (mulberry32). */
export class Random {
  constructor(private state: number) {}

  /** A whole number from 0, below `bound`. */
  below(bound: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * bound);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)]!;
  }
}

/** Alternatives, written between ` ¦ ` or on lines of their own. */
export const choices = (text: string) => text.trim().split(/\s*[¦\n]\s*/);
