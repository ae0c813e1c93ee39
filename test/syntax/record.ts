/**
 * `npm run record:syntax` records Groovy's verdict on each snippet, and with `--check` compares it with the record.
 * `npm run record:syntax -- FILE...` compares our parser with Groovy's on whole files.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { command } from '../oracle/command';
import { formatJsonLines } from '../oracle/json-lines';
import { askGroovy, disagreement, readSnippets, VERDICTS_FILE } from './verdicts';

function compareFiles(files: string[]): boolean {
  const verdicts = askGroovy(
    files.map((file) => readFileSync(file, 'utf8')),
    true,
  );
  const faults = verdicts.flatMap((verdict, i) => {
    const fault = disagreement(verdict);
    return fault ? [`${files[i]}: ${fault.slice(0, 200)}`] : [];
  });
  console.log([...faults, `${files.length} files compared with real Groovy: ${faults.length} differ`].join('\n'));
  return faults.length === 0;
}

command(() => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
  if (positionals.length > 0) return compareFiles(positionals);
  const verdicts = askGroovy(readSnippets().map(({ source }) => source));
  const record = formatJsonLines(verdicts);
  if (!values.check) writeFileSync(VERDICTS_FILE, record);
  const agrees = record === readFileSync(VERDICTS_FILE, 'utf8');
  console.log(`${verdicts.length} snippets: the record ${agrees ? 'agrees with' : 'differs from'} real Groovy`);
  return agrees;
});
