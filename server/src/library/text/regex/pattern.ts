import { charge } from '../../../values/heap';
import { GObject } from '../../../values/object';
import { javaText } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { instanceParam, param } from '../../params';
import { splitAt } from '../cost';
import { FLAGS } from './flags';
import { Match } from './match';
import { type Program, programOf } from './program';
import { Scan } from './scan';

export class Pattern extends GObject {
  readonly program: Program;

  constructor(
    readonly text: string,
    flags = 0,
  ) {
    super();
    this.program = programOf(text, flags & FLAGS.UNICODE_CHARACTER_CLASS ? flags | FLAGS.UNICODE_CASE : flags);
  }

  get type(): GClass {
    return classNamed('java.util.regex.Pattern');
  }

  matches(text: string): boolean {
    return this.program.match(new Scan(text), true);
  }

  /** Visits each match in turn, until `visit` gives false. */
  eachMatch(text: string, visit: (match: Match) => boolean | void): void {
    const scan = new Scan(text);
    const match = new Match(text, scan.groups, this.program.regex.names);
    for (let from = 0; from <= text.length && this.program.search(scan, from);) {
      scan.previousEnd = match.end();
      from = match.resumeAt;
      if (visit(match) === false) return;
    }
  }

  /** With a limit of 0, empty pieces at the end are dropped. A match of nothing at the start cuts nothing off. */
  split(text: string, limit = 0, keepsDelimiters = false): string[] {
    const { literal } = this.program;
    const pieces =
      literal && limit <= 0 && !keepsDelimiters ? splitAt(text, literal) : this.cut(text, limit, keepsDelimiters);
    if (limit === 0 && pieces.length > 1) while (pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  private cut(text: string, limit: number, keepsDelimiters: boolean): string[] {
    const pieces: string[] = [];
    let [done, count] = [0, 1];
    this.eachMatch(text, (match) => {
      if (count === limit) return false;
      if (match.end() === 0) return true;
      charge(1);
      pieces.push(text.slice(done, match.start()));
      if (keepsDelimiters) pieces.push(match.group()!);
      done = match.end();
      count++;
      return true;
    });
    pieces.push(text.slice(done));
    return pieces;
  }

  override javaText(): string {
    return this.text;
  }
}

export const AnyPattern = instanceParam('java.util.regex.Pattern', Pattern);
/** A Pattern, or a text that is compiled to one. */
export const PATTERNS = [AnyPattern, param('java.lang.CharSequence', (value) => new Pattern(javaText(value)))];
