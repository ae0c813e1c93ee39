/** Writes tags and text as MarkupBuilder lays them out. */
import type { GMap } from '../../../values/collections/map';
import { Mutable, type Value } from '../../../values/object';
import { javaText } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { escapeXml } from '../../text/encodings/escapes';
import type { StringWriter } from '../io/string-writer';

export const MARKUP_BUILDER = 'groovy.xml.MarkupBuilder';

export interface Options {
  readonly doubleQuotes?: boolean;
  readonly expandEmptyElements?: boolean;
  readonly omitNullAttributes?: boolean;
  readonly omitEmptyAttributes?: boolean;
}

interface State extends Options {
  readonly depth: number;
  /** The last tag that was written. A `start` still lacks its `>`, which a `filled` one has. */
  readonly last?: 'start' | 'filled' | 'end';
}

export class MarkupWriter extends Mutable {
  private current: State = { depth: 0 };

  constructor(private readonly out: StringWriter) {
    super();
  }

  get type(): GClass {
    return classNamed(MARKUP_BUILDER);
  }

  get state(): State {
    this.reading();
    return this.current;
  }

  change(changes: Partial<State>): void {
    const { state } = this;
    this.writing();
    this.current = { ...state, ...changes };
  }

  startTag(name: string, attributes: GMap | undefined): void {
    const { depth, last } = this.state;
    this.content(`${last ? lineAt(depth) : ''}<${name}${attributes ? this.attributesText(attributes) : ''}`);
    this.change({ depth: depth + 1, last: 'start' });
  }

  endTag(name: string): void {
    const { depth, last, expandEmptyElements } = this.state;
    if (last === 'start' && !expandEmptyElements) this.out.write(' />');
    else this.content(`${last === 'end' ? lineAt(depth - 1) : ''}</${name}>`);
    this.change({ depth: depth - 1, last: 'end' });
  }

  text(text: string): void {
    this.content(escapeXml(text, /[&<>]/g));
  }

  content(markup: string): void {
    const isOpen = this.state.last === 'start';
    this.out.write(isOpen ? `>${markup}` : markup);
    if (isOpen) this.change({ last: 'filled' });
  }

  attributesText(attributes: GMap): string {
    const { doubleQuotes, omitNullAttributes, omitEmptyAttributes } = this.state;
    const [quote, special] = doubleQuotes ? ['"', /[&<>"\t\n\r]/g] : ["'", /[&<>'\t\n\r]/g];
    let all = '';
    for (const { key, value } of attributes) {
      const text = known(value) === null ? '' : javaText(value);
      const isOmitted = value === null ? omitNullAttributes : text === '' && omitEmptyAttributes;
      if (!isOmitted) all += ` ${javaText(key)}=${quote}${escapeXml(text, special)}${quote}`;
    }
    return all;
  }

  override parts(): Iterable<Value> {
    return [this.out];
  }

  override save(): () => void {
    const { current } = this;
    return () => void (this.current = current);
  }
}

const lineAt = (depth: number): string => `\n${'  '.repeat(depth)}`;
