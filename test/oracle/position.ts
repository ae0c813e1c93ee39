/** `line:column` of an offset, both from 1. Groovy counts columns in code points. */
export function positionOf(source: string, offset: number): string {
  const lines = source.slice(0, offset).split('\n');
  return `${lines.length}:${[...(lines.at(-1) ?? '')].length + 1}`;
}
