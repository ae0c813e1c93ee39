/** The calls that one method makes of its closure, in order. */
import { type GClosure, NativeClosure } from '../../values/closure';
import type { Value } from '../../values/object';
import { isSame, rowsOf } from './rows';

/** Enough to sort 100,000 rows by a key. */
const MOST_CALLS = 4_000_000;
const ENTRANCES = ['call', 'call2', 'apply'] as const;

export class ClosureLog {
  /** The first argument of each call. After an exception there is one more of these than of answers. */
  readonly given: Value[] = [];
  readonly answers: Value[] = [];
  /** The rows that each answer had when it was given, since a closure may refill one list for every call. */
  readonly answerRows: (Value[] | undefined)[] = [];
  private isInCall = false;

  constructor(
    private readonly closure: GClosure,
    private readonly keepsRows: boolean,
  ) {}

  /** The closure itself is listened to, since a stand-in would not be the same to the script or to the dispatcher. */
  during(work: () => Value): Value {
    const { closure } = this;
    const earlier = ENTRANCES.filter((name) => Object.hasOwn(closure, name)).map((name) => [name, closure[name]]);
    const { call, call2, apply } = closure;
    Object.assign(closure, {
      call: (only: Value) => this.note(only, () => call.call(closure, only)),
      call2: (first: Value, second: Value) => this.note(first, () => call2.call(closure, first, second)),
      apply: (args: Value[]) => this.note(args[0] ?? null, () => apply.call(closure, args)),
    });
    try {
      return work();
    } finally {
      for (const name of ENTRANCES.toReversed()) Reflect.deleteProperty(closure, name);
      Object.assign(closure, Object.fromEntries(earlier));
    }
  }

  /** Whether the calls so far were one for each of the first rows. */
  follows(rows: Value[]): boolean {
    return this.given.length <= rows.length && this.given.every((given, index) => isSame(given, rows[index]!));
  }

  /**
   * Does the method's work again on the positions of the rows, with a closure that repeats the logged answers.
   * Undefined unless it asks about the same rows in the same order.
   */
  replayed<T>(rows: Value[], work: (closure: GClosure) => T): T | undefined {
    const { given, answers } = this;
    let calls = 0;
    let isFaithful = true;
    const repeat = ([position]: Value[]) => {
      isFaithful &&= calls < answers.length && isSame(given[calls]!, rows[position as number]!);
      return isFaithful ? answers[calls++]! : 0;
    };
    const result = work(new NativeClosure(this.closure.arity, repeat, []));
    return isFaithful && calls === answers.length ? result : undefined;
  }

  /** Calls that the closure makes of itself are not the method's. */
  private note(given: Value, call: () => Value): Value {
    if (this.isInCall || this.given.length >= MOST_CALLS) return call();
    this.given.push(given);
    this.isInCall = true;
    try {
      const answer = call();
      this.answers.push(answer);
      if (this.keepsRows) this.answerRows.push(rowsOf(answer));
      return answer;
    } finally {
      this.isInCall = false;
    }
  }
}
