/** The format of `NAME.cases`, which test/cases/README.md describes. */
import { readFileSync } from 'node:fs';

export interface Case {
  /** Without its mark. */
  source: string;
  line: number;
  /** `open`: we don't evaluate it yet. `unknown`: it depends on chance or the machine, so it is never recorded. */
  mark?: 'open' | 'unknown';
}

const MARK = /\s*\/\/ (open|unknown)$/;
const CONTINUATION = /^[\s})\]]/;

export function parseCases(text: string): Case[] {
  const cases: { line: number; lines: string[] }[] = [];
  let block: (typeof cases)[number] | undefined;
  text.split(/\r?\n/).forEach((content, index) => {
    const line = index + 1;
    if (block) {
      if (content.trimEnd() === '////') block = undefined;
      else if (content.startsWith('//// ')) throw new Error(`line ${line}: the block above has no closing ////`);
      else block.lines.push(content);
    } else if (content.startsWith('////')) cases.push((block = { line, lines: [] }));
    else if (content.startsWith('//') || content.trim() === '') return;
    else if (!CONTINUATION.test(content)) cases.push({ line, lines: [content] });
    else if (cases.length > 0) cases.at(-1)?.lines.push(content);
    else throw new Error(`line ${line}: there is no case above to continue`);
  });
  if (block) throw new Error(`line ${block.line}: this block has no closing ////`);
  return cases.map(({ line, lines }) => {
    const source = lines.join('\n').trimEnd();
    const mark = MARK.exec(source)?.[1] as Case['mark'];
    return mark ? { source: source.replace(MARK, ''), line, mark } : { source, line };
  });
}

export function readCases(file: string): Case[] {
  try {
    return parseCases(readFileSync(file, 'utf8'));
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}
