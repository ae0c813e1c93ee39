import { heap } from '../../values/heap';
import type { Mutable } from '../../values/object';
import { Unknown } from '../../values/unknown';
import type { Machine } from '../machine';

const UNDONE = { kind: 'host', label: 'an iterator', message: 'code that may not run has advanced it' } as const;

/** Runs code only to look at it, and takes back all that it wrote. */
export class Undo {
  private epoch = 0;
  private saved: Map<Mutable, () => void> | undefined;

  constructor(private readonly machine: Machine) {}

  /** Called before a change to an object or to its guard. */
  note(target: Mutable): void {
    const { saved } = this;
    if (!saved || target.born >= this.epoch || saved.has(target)) return;
    const { guard } = target;
    const restore = target.save();
    saved.set(target, () => {
      restore?.();
      target.guard = restore ? guard : { lost: new Unknown([UNDONE], [target]) };
    });
  }

  /** Does work that stays done, as a class's initialization must. */
  suspended(work: () => void): void {
    const { saved } = this;
    this.saved = undefined;
    try {
      work();
    } finally {
      this.saved = saved;
    }
  }

  aside<T>(work: () => T): T {
    const { doubt, failures } = this.machine;
    const { epoch, saved } = this;
    const { depth, tries, oldestLoss } = doubt;
    const failed = failures.length;
    const mine = (this.saved = new Map<Mutable, () => void>());
    doubt.open('aside', []);
    this.epoch = heap.epoch;
    doubt.tries = 0;
    try {
      return work();
    } finally {
      doubt.discard(depth);
      mine.forEach((restore) => restore());
      this.epoch = epoch;
      this.saved = saved;
      doubt.tries = tries;
      doubt.oldestLoss = oldestLoss;
      failures.length = failed;
    }
  }
}
