/** Turns a parsed pattern into steps, each of which calls the one that follows it. */
import { charge } from '../../../values/heap';
import { folded, lowerCaseOf } from '../characters';
import { anchorTest, lookAheadTest, lookBehindTest, reachesBehindEnd } from './assertions';
import { type CharSet, characterSet } from './char-set';
import { FLAGS } from './flags';
import { lengthOf } from './length';
import { shorthandSet } from './properties';
import { optionalAtom, repeatAtom, repeatGroup, repeatSet } from './repeats';
import { accept, afterMember, type Step } from './scan';
import { type Look, type Regex, type Repeat, type Term, UNBOUNDED } from './tree';

type Group = Extract<Term, { kind: 'group' }>;

const finish: Step = (scan, at) => (!scan.mustReachEnd || at === scan.to) && accept(scan, at);

export class Compiler {
  slotCount = 0;
  /** The number of repeated groups and look-behinds around the term in hand. */
  private enclosures = 0;

  constructor(private readonly regex: Regex) {}

  compile(term: Term = this.regex.root, next: Step = finish): Step {
    charge(4);
    switch (term.kind) {
      case 'text':
        return textStep(term.text, next);
      case 'set':
        return setStep(term.set, next);
      case 'sequence':
        return term.terms.reduceRight((rest, part) => this.compile(part, rest), next);
      case 'choice':
        return choiceStep(term.options.map((option) => this.compile(option, next)));
      case 'group':
        return term.index === undefined ? this.compile(term.body, next) : this.group(term, this.slotCount++, next);
      case 'atomic': {
        const body = this.compile(term.body, accept);
        return (scan, at) => body(scan, at) && next(scan, scan.reached);
      }
      case 'anchor': {
        const test = anchorTest(term.anchor, term.flags);
        return (scan, at) => test(scan, at) && next(scan, at);
      }
      case 'look':
        return this.look(term, next);
      case 'reference':
        return referenceStep(term.index, term.flags, next);
      case 'lineBreak':
        return choiceStep([textStep('\r\n', next), setStep(shorthandSet('v', 0)!, next)]);
      case 'repeat':
        return term.body.kind === 'group' ? this.repeatedGroup(term, term.body, next) : this.repeated(term, next);
    }
  }

  private group({ body, index }: Group, slot: number, next: Step): Step {
    const inner = this.compile(body, index === undefined ? next : captureStep(index, slot, next));
    return (scan, at) => {
      const outer = scan.slots[slot]!;
      scan.slots[slot] = at;
      const isMatch = inner(scan, at);
      scan.slots[slot] = outer;
      return isMatch;
    };
  }

  private look(term: Look, next: Step): Step {
    const test = term.isBehind
      ? lookBehindTest(
          term,
          this.enclosed(() => this.compile(term.body, reachesBehindEnd)),
        )
      : lookAheadTest(this.compile(term.body, accept));
    return (scan, at) => test(scan, at) !== term.isNegative && next(scan, at);
  }

  private enclosed(compile: () => Step): Step {
    this.enclosures++;
    const step = compile();
    this.enclosures--;
    return step;
  }

  private repeated(term: Repeat, next: Step): Step {
    const { body } = term;
    if (body.kind === 'set') return repeatSet(term, body.set, next);
    if (body.kind === 'text' && body.text) return repeatSet(term, characterSet(body.text.charCodeAt(0), 0), next);
    const atom = this.enclosed(() => this.compile(body, accept));
    return term.min === 0 && term.max === 1 ? optionalAtom(term, atom, next) : repeatAtom(term, atom, undefined, next);
  }

  private repeatedGroup(term: Repeat, group: Group, next: Step): Step {
    const { min, max, mode } = term;
    if (mode === 'possessive') return this.repeated(term, next);
    if (min === 0 && max === 1) {
      const present = this.enclosed(() => this.compile(group, next));
      return choiceStep(mode === 'lazy' ? [next, present] : [present, next]);
    }
    if (lengthOf(group).isRigid) {
      const atom = this.enclosed(() => this.compile(group.body, accept));
      return repeatAtom(term, atom, group.index, next);
    }
    const remembers = max === UNBOUNDED && this.enclosures === 0 && !this.regex.hasReferences;
    const slots = { count: this.slotCount++, start: this.slotCount++, remembers };
    return repeatGroup(term, slots, (again) => this.enclosed(() => this.group(group, slots.start, again)), next);
  }
}

function textStep(text: string, next: Step): Step {
  const { length } = text;
  const first = text.charCodeAt(0);
  if (length === 0) return next;
  if (length === 1) return (scan, at) => at < scan.to && scan.text.charCodeAt(at) === first && next(scan, at + 1);
  return (scan, at) => {
    if (at + length > scan.to || scan.text.charCodeAt(at) !== first) return false;
    charge(length >> 4);
    return scan.text.startsWith(text, at) && next(scan, at + length);
  };
}

function setStep(set: CharSet, next: Step): Step {
  const { ascii } = set;
  return (scan, at) => {
    const after = afterMember(set, ascii, scan, at);
    return after >= 0 && next(scan, after);
  };
}

function choiceStep(options: Step[]): Step {
  return (scan, at) => {
    charge(options.length >> 1);
    for (let i = 0; i < options.length; i++) if (options[i]!(scan, at)) return true;
    return false;
  };
}

function captureStep(index: number, slot: number, next: Step): Step {
  return (scan, at) => {
    const { groups } = scan;
    const start = groups[2 * index]!;
    const end = groups[2 * index + 1]!;
    groups[2 * index] = scan.slots[slot]!;
    groups[2 * index + 1] = at;
    if (next(scan, at)) return true;
    groups[2 * index] = start;
    groups[2 * index + 1] = end;
    return false;
  };
}

/** A reference to a group that has not matched fails. */
function referenceStep(index: number, flags: number, next: Step): Step {
  const fold = flags & FLAGS.UNICODE_CASE ? folded : (code: number) => (code < 128 ? lowerCaseOf(code) : code);
  const ignoresCase = (flags & FLAGS.CASE_INSENSITIVE) !== 0;
  return (scan, at) => {
    const { text, groups } = scan;
    const start = groups[2 * index] ?? -1;
    const length = groups[2 * index + 1]! - start;
    if (start < 0 || at + length > scan.to) return false;
    charge(1 + (length >> 2));
    for (let i = 0; i < length; i++) {
      if (!ignoresCase) {
        if (text.charCodeAt(start + i) !== text.charCodeAt(at + i)) return false;
      } else if (fold(text.codePointAt(start + i)!) !== fold(text.codePointAt(at + i)!)) return false;
    }
    return next(scan, at + length);
  };
}
