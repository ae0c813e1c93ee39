/** The entities of a DOCTYPE. Nothing external is ever fetched, and each expansion is paid for. */
import { chargeText } from '../../../values/heap';
import { fromOutside, unsupported } from '../../../values/signal';

const EXTERNAL_DTD = /^\s*\S+\s+(?:SYSTEM|PUBLIC)\b/;
const IGNORED = /<!--.*?-->|<!ELEMENT[^>]*>/gs;
const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)[^>]*)\s*>/g;
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** Past these, whether the JDK refuses the document depends on its version. */
const MAX_EXPANSIONS = 2500;
const MAX_CHARACTERS = 100_000;

export class Entities {
  /** An external entity has no text. */
  private readonly declared = new Map<string, string | undefined>();
  private expansions = 0;
  private characters = 0;

  constructor(doctype: string, loadsExternalDtd: boolean) {
    if (loadsExternalDtd && EXTERNAL_DTD.test(doctype)) fromOutside('it loads an external DTD');
    const subset = doctype.includes('[') ? doctype.slice(doctype.indexOf('[') + 1, doctype.lastIndexOf(']')) : '';
    const left = subset
      .replace(IGNORED, '')
      .replace(DECLARATION, (_, name: string, double?: string, single?: string) => {
        if (!this.declared.has(name) && !PREDEFINED.has(name)) this.declared.set(name, double ?? single);
        return '';
      });
    if (left.trim() !== '') unsupported('a DTD with more than elements and entities');
  }

  get names(): Iterable<string> {
    return this.declared.keys();
  }

  expand(name: string, outer: string[] = []): string {
    if (!this.declared.has(name) || outer.includes(name))
      unsupported(`the undeclared or recursive XML entity &${name};`);
    const text = this.declared.get(name) ?? fromOutside('it loads an external XML entity');
    chargeText((this.characters += text.length));
    if (++this.expansions > MAX_EXPANSIONS || this.characters > MAX_CHARACTERS)
      unsupported('XML entities that expand this far');
    if (/[<%\t\r\n]/.test(text)) unsupported(`markup or line breaks in the XML entity &${name};`);
    return text.replace(
      /&([^;]*);?/g,
      (_, inner: string) => PREDEFINED.get(inner) ?? this.expand(inner, [...outer, name]),
    );
  }
}
