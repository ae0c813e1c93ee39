import { charge } from '../../../values/heap';
import { type Repeat, type Term } from './tree';

/** What Java works out about the length of a match. Its sums wrap at 32 bits, and a look-behind shows that. */
interface Length {
  min: number;
  max: number;
  isBounded: boolean;
  /** It has no alternatives and no varying counts. */
  isRigid: boolean;
}

export function lengthOf(term: Term): Length {
  const length = { min: 0, max: 0, isBounded: true, isRigid: true };
  measureWhole(term, length);
  return length;
}

function measureWhole(term: Term, length: Length): void {
  const setAside = { max: 0 };
  measure(term, length, setAside);
  length.max = (length.max + setAside.max) | 0;
}

function grow(length: Length, min: number, max: number): void {
  length.min = Math.min(length.min + min, 0xfffffff);
  length.max = (length.max + max) | 0;
}

/** Java counts anew after alternatives, so what came before them is set aside and can't overflow a later count. */
function measure(term: Term, length: Length, setAside: { max: number }): void {
  charge(1);
  switch (term.kind) {
    case 'text':
      return grow(length, term.text.length, term.text.length);
    case 'set':
      return grow(length, 1, 1);
    case 'lineBreak':
      return grow(length, 1, 2);
    case 'sequence':
      return term.terms.forEach((part) => measure(part, length, setAside));
    case 'group':
      return measure(term.body, length, setAside);
    case 'atomic':
      return measureWhole(term.body, length);
    case 'choice':
      return measureChoice(term.options.map(lengthOf), length, setAside);
    case 'repeat':
      return measureRepeat(term, length, setAside);
    case 'reference':
      length.isBounded = false;
      return;
    case 'anchor':
    case 'look':
      return;
  }
}

function measureChoice(options: Length[], length: Length, setAside: { max: number }): void {
  const min = options.reduce((least, option) => Math.min(least, option.min), Infinity);
  const max = options.reduce((most, option) => Math.max(most, option.max), -1);
  grow(length, min, max);
  setAside.max = (setAside.max + length.max) | 0;
  length.max = 0;
  length.isBounded &&= options.every((option) => option.isBounded);
  length.isRigid = false;
}

function measureRepeat({ body, min, max, mode, isOpen }: Repeat, length: Length, setAside: { max: number }): void {
  const isOptional = min === 0 && max === 1;
  const isGroup = body.kind === 'group' && mode !== 'possessive';
  if (isOptional && !isGroup) {
    const least = length.min;
    measureWhole(body, length);
    return void Object.assign(length, { min: least, isRigid: false });
  }
  const once = lengthOf(body);
  if (isOptional) return measureChoice([once, { ...once, min: 0, max: 0 }], length, setAside);
  const isCharacter = body.kind === 'set' || (body.kind === 'text' && body.text.length === 1);
  const mayWrap = isCharacter && isOpen && mode === 'greedy';
  const before = length.max;
  grow(length, once.min * min, Math.imul(once.max, max));
  length.isBounded &&= once.isBounded && (mayWrap || length.max >= before) && (once.isRigid || !isGroup);
  length.isRigid &&= once.isRigid && min === max;
}
