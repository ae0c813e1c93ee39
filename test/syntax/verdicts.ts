/** What real Groovy says of each snippet in snippets.txt. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '../../server/src/syntax/parse';
import { ROOT } from '../oracle/folders';
import { answerJobs } from '../oracle/jvm';
import { isRewritten, shapeOf } from './shape';

export interface Verdict {
  source: string;
  /** Absent when Groovy's parser rejects the source. */
  shape?: string;
  /** Why it does not compile, in any phase. */
  error?: string;
}

export const VERDICTS_FILE = join(ROOT, 'test/syntax/snippets.verdicts.jsonl');

export function readSnippets(): { source: string; isOpen: boolean }[] {
  return readFileSync(join(ROOT, 'test/syntax/snippets.txt'), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('# '))
    .map((line) => ({
      source: line.replace(/^\? /, '').replaceAll('⏎', '\n').replaceAll('␍', '\r'),
      isOpen: line.startsWith('? '),
    }));
}

/** How our parser disagrees with Groovy, if it does. A type that Groovy can't resolve is no error to us. */
export function disagreement({ source, shape, error }: Verdict): string | undefined {
  const program = parse(source);
  const [problem] = program.errors;
  if (error && !error.startsWith('unable to resolve'))
    return problem ? undefined : `accepted, but Groovy says: ${error}`;
  if (problem) return `rejected: ${problem.message}`;
  return isRewritten(program) || shapeOf(program) === shape ? undefined : `read as ${shapeOf(program)}, not ${shape}`;
}

export function askGroovy(sources: string[], parseOnly = false): Verdict[] {
  const answers = answerJobs<[Omit<Verdict, 'source'>]>(
    'Syntax',
    sources.map((source) => ({ source, parseOnly })),
  );
  return answers.map(([answer], i) => ({ source: sources[i]!, ...answer }));
}
