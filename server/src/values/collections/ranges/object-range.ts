import { GCharacter } from '../../character';
import { fail, illegalArgument, Thrown } from '../../errors';
import { charge } from '../../heap';
import { isNumeric } from '../../numbers/number';
import type { Value } from '../../object';
import { compare } from '../../order';
import { unsupported } from '../../signal';
import { classNamed, type GClass, isInstance, typeOf } from '../../types';
import { known } from '../../unknown';
import { type Cursor, cursorOver } from '../cursor';
import { zeroStep } from './g-range';
import { cursorBy, SteppedRange } from './stepped-range';

const OBJECT_RANGE = classNamed('groovy.lang.ObjectRange');
const COMPARABLE = classNamed('java.lang.Comparable');
const ILLEGAL_ARGUMENT = classNamed('java.lang.IllegalArgumentException');

/** Calls a value's `next()` or `previous()`. */
export type Stepper = (value: Value, direction: 'next' | 'previous') => Value;

export class ObjectRange extends SteppedRange {
  readonly from: Value;
  readonly to: Value;
  readonly isReverse: boolean;
  private knownSize: number | undefined = undefined;

  /** With `isReverse` given, `left` is the lesser end. */
  constructor(
    left: Value,
    right: Value,
    readonly step: Stepper,
    isReverse?: boolean,
  ) {
    super();
    checkEnds(left, right);
    this.isReverse = isReverse ?? runsBackwards(left, right);
    const [from, to] = isReverse === undefined && this.isReverse ? [right, left] : [left, right];
    [this.from, this.to] = ofOneKind(from, to);
    checkStrings(this.from, this.to);
  }

  get type(): GClass {
    return OBJECT_RANGE;
  }

  get size(): number {
    return (this.knownSize ??= this.countItems());
  }

  containsWithinBounds(value: Value): boolean {
    if (!isInstance(value, COMPARABLE)) return this.contains(value);
    const order = compare(this.from, value);
    return order === 0 || (order < 0 && compare(this.to, value) >= 0);
  }

  cursor(): Cursor {
    return this.stepping(1);
  }

  stepping(stride: number): Cursor {
    if (stride === 0) return compare(this.from, this.to) === 0 ? cursorOver([]) : zeroStep();
    const ascends = stride < 0 === this.isReverse;
    const [first, last] = ascends ? [this.from, this.to] : [this.to, this.from];
    const sign = ascends ? 1 : -1;
    const after = (item: Value): Value | undefined => {
      let reached = item;
      for (let i = Math.abs(stride); i > 0; i--) {
        charge(1);
        reached = known(this.step(reached, ascends ? 'next' : 'previous'));
        // An enum's last constant is followed by its first.
        if (reached === null || sign * compare(reached, first) <= 0 || sign * compare(reached, last) > 0)
          return undefined;
      }
      return reached;
    };
    return cursorBy(() => first, after);
  }

  protected spelled(textOf: (end: Value) => string): string {
    return (this.isReverse ? [this.to, this.from] : [this.from, this.to]).map((end) => textOf(end)).join('..');
  }
}

function checkEnds(left: Value, right: Value): void {
  if (![left, right].every((end) => end === null || isInstance(end, COMPARABLE))) fail('java.lang.ClassCastException');
  if (left === null || right === null) {
    illegalArgument(`Must specify a non-null value for the '${left === null ? 'from' : 'to'}' index in a Range`);
  }
}

function incompatible(left: Value, right: Value): never {
  const types = `${typeOf(left).simpleName}..${typeOf(right).simpleName}`;
  return illegalArgument(
    `Unable to create range due to incompatible types: ${types} (possible missing brackets around range?)`,
  );
}

function runsBackwards(left: Value, right: Value): boolean {
  try {
    return compare(left, right) > 0;
  } catch (thrown) {
    if (thrown instanceof Thrown && isInstance(thrown.exception, ILLEGAL_ARGUMENT)) incompatible(left, right);
    throw thrown;
  }
}

/** Ends of different classes become numbers: `'a'..99` is `97..99`. */
function ofOneKind(from: Value, to: Value): [Value, Value] {
  if (isInstance(from, typeOf(to)) || isInstance(to, typeOf(from))) return [from, to];
  // Constants with bodies have classes of their own.
  const parent = typeOf(from).shape.superclass;
  if (parent?.shape.superclass?.name === 'java.lang.Enum' && isInstance(to, parent)) return [from, to];
  const asNumber = (end: Value): Value => {
    if (end instanceof GCharacter) return end.code;
    return typeof end === 'string' && end.length === 1 ? end.charCodeAt(0) : end;
  };
  const ends: [Value, Value] = [asNumber(from), asNumber(to)];
  return ends.every(isNumeric) ? ends : unsupported('a range between values of different classes');
}

function checkStrings(from: Value, to: Value): void {
  if (typeof from !== 'string' || typeof to !== 'string') return;
  if (from.length !== to.length) illegalArgument('Incompatible Strings for Range: different length');
  if (from === '') unsupported('a range of empty strings');
  if (from.slice(0, -1) === to.slice(0, -1)) return;
  illegalArgument('Incompatible Strings for Range: String#next() will not reach the expected value');
}
