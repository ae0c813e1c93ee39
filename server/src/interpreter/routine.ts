import type { Cause } from '../preview/report';
import type { ClosureLiteral, MethodDeclaration } from '../syntax/ast';
import { LimitReached } from '../values/budget';
import { Thrown } from '../values/errors';
import type { Budget } from '../values/budget';
import type { Value } from '../values/object';
import { type GClass, OBJECT } from '../values/types';
import { Unknown } from '../values/unknown';
import type { UserClosure } from './closure';
import { cast } from './dispatch/cast';
import type { Doubt } from './doubt/doubt';
import { type Action, Cell, type Code, type Frame, newFrame } from './frame';
import type { Machine } from './machine';
import type { Place } from './place';
import { escalate, inputAt } from './recovery';

export interface Formal {
  name: string;
  type: GClass;
  /** Whether it is assigned to, and so needs a cell. */
  boxed: boolean;
  place: Place;
  defaultValue?: Code;
}

/** After this many calls of itself under unknown conditions, a routine counts as unknown code. */
const MOST_REENTRIES = 12;

/** The compiled body of a method or a closure. Its parameters fill the slots from 1. */
export class Routine {
  formals: Formal[] = [];
  size = 1;
  body: Action = () => null;
  ran = false;
  /** The first closure that was made of it. */
  firstClosure: UserClosure | undefined = undefined;
  private readonly doubt: Doubt;
  private readonly budget: Budget;
  private enteredAt = -1;
  private reentries = 0;

  constructor(
    readonly machine: Machine,
    readonly place: Place,
    readonly node?: ClosureLiteral | MethodDeclaration,
  ) {
    this.doubt = machine.doubt;
    this.budget = machine.settings.budget;
  }

  /** `args` has a value of the right type for each parameter, or undefined for one that takes its default. */
  call(self: Value, args: readonly (Value | undefined)[]): Value {
    const { formals } = this;
    const frame = newFrame(self, this.size);
    for (let i = 0; i < formals.length; i++) {
      const formal = formals[i]!;
      let value = args[i];
      if (value === undefined) value = cast(this.machine, formal.defaultValue!(frame), formal.type, formal.place);
      frame[i + 1] = formal.boxed ? new Cell(value) : value;
    }
    return this.run(frame);
  }

  run(frame: Frame): Value {
    return this.doubt.depth === 0 ? this.enter(frame) : this.runInDoubt(frame);
  }

  /** Does some work, during which each run of the body goes through a watcher. */
  watched<T>(watcher: (args: Value[], run: () => Value) => Value, work: () => T): T {
    const { body, formals } = this;
    const argumentsIn = (frame: Frame) =>
      formals.map(({ boxed }, i) => (boxed ? (frame[i + 1] as Cell).value : frame[i + 1]!));
    this.body = (frame) => watcher(argumentsIn(frame), () => (body(frame) as Value | undefined) ?? null);
    try {
      return work();
    } finally {
      this.body = body;
    }
  }

  /** An input for each parameter, named after it. */
  inputs(): Unknown[] {
    return this.formals.map(({ place }) => inputAt(place, 'it is a parameter'));
  }

  /** Whether arguments go into the slots as they are. */
  get isPlain(): boolean {
    return this.formals.every(({ type, boxed, defaultValue }) => type === OBJECT && !boxed && !defaultValue);
  }

  private enter(frame: Frame): Value {
    const { doubt, machine, budget } = this;
    const { depth } = doubt;
    const { callDepth } = machine;
    if (--budget.fuel < 0) budget.refuel();
    if (callDepth >= budget.limits.callDepth) throw new LimitReached('callDepth');
    machine.callDepth = callDepth + 1;
    this.ran = true;
    let value: Value;
    try {
      value = (this.body(frame) as Value | undefined) ?? null;
    } catch (thrown) {
      machine.callDepth = callDepth;
      if (thrown instanceof Thrown && doubt.depth !== depth) return doubt.returnTo(depth, thrown);
      throw escalate(machine, thrown);
    }
    machine.callDepth = callDepth;
    return doubt.depth === depth ? value : doubt.returnTo(depth, value);
  }

  private runInDoubt(frame: Frame): Value {
    const { enteredAt, doubt } = this;
    if (enteredAt < 0) this.reentries = 0;
    else if (doubt.depth > enteredAt && ++this.reentries > MOST_REENTRIES) return this.giveUp(frame);
    this.enteredAt = doubt.depth;
    try {
      return this.enter(frame);
    } finally {
      this.enteredAt = enteredAt;
    }
  }

  /** One last run with unknown arguments stands for all the calls that are left out. */
  private giveUp(frame: Frame): Value {
    const { host, doubt } = this.machine;
    const causes: readonly Cause[] = [
      ...doubt.causes,
      this.place.cause('host', 'unknown values decide how deep it recurses'),
    ];
    const self = frame[0]!;
    const reachable = this.node?.kind === 'Closure' ? [...(self as UserClosure).parts()] : [self];
    const runsUnknown = () => {
      // A closure that calls itself would otherwise be replayed from within.
      host.escape([...reachable, ...frame.slice(1)], causes);
      host.runs(causes);
    };
    const isFirst = this.reentries === MOST_REENTRIES + 1;
    runsUnknown();
    if (isFirst) {
      const general = newFrame(self, this.size);
      this.formals.forEach(
        ({ boxed }, i) => (general[i + 1] = boxed ? new Cell(new Unknown(causes)) : new Unknown(causes)),
      );
      doubt.branch(causes, [() => void host.escape([this.enter(general)], causes), () => undefined]);
      runsUnknown();
    }
    this.machine.output = null;
    doubt.mayThrow(causes);
    return new Unknown(causes);
  }
}
