/** The user's text. It only ever becomes text nodes. */
import type { Cell } from '../../../../server/src/features/explorer/model';

/** Within a collection's text: a string, a hole, or a number. */
const TOKEN = /('(?:[^'\\]|\\.)*'|‹[^›]*›|(?<=^|[[:,=] ?)-?\d[\d.E+-]*(?=[,\])]|$))/;

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

export const figure = (count: number): string => count.toLocaleString('en');

const toneOf = (token: string) => (token.startsWith("'") ? 'string' : token.startsWith('‹') ? 'hole' : 'number');

export function Value({ text, tone }: Cell) {
  if (tone !== 'plain') return <span class={`value ${tone}`}>{text}</span>;
  const parts = text.split(TOKEN).map((part, index) => (index % 2 ? <span class={toneOf(part)}>{part}</span> : part));
  return <span class="value">{parts}</span>;
}

/** Text that breaks after its commas, if it must. */
export function Clauses({ text }: { text: string }) {
  return <>{text.split(/(?<=,) /).flatMap((clause, index) => [index > 0 && ' ', <span>{clause}</span>])}</>;
}

/** A message in which code stands between backticks. */
export function Prose({ text }: { text: string }) {
  const parts = text.split('`');
  return <>{parts.length % 2 === 0 ? text : parts.map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>;
}
