/** `npm run test:recorded -- [FILE or FOLDER]...`: real Groovy still does what each record says. */
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { recordCaseFiles } from './case-records';
import { command } from './command';
import { filesEndingIn } from './folders';
import { parseJsonLines } from './json-lines';
import { recordScripts, scriptFolders } from './script-records';

/** One text for each row, whatever its spacing. */
const rowsOf = (content: string) => parseJsonLines(content).map((row) => JSON.stringify(row));

command(() => {
  const paths = process.argv.slice(2);
  const fresh = [...recordCaseFiles(filesEndingIn('.cases', paths), true), ...scriptFolders(paths).map(recordScripts)];
  if (fresh.length === 0) throw new Error('There is no case file or script folder among the arguments.');
  let [total, differing] = [0, 0];
  for (const [file, content] of fresh) {
    const real = new Set(rowsOf(content));
    const recorded = new Set(rowsOf(existsSync(file) ? readFileSync(file, 'utf8') : ''));
    const show = (side: string, rows: Set<string>, others: Set<string>) => {
      const unmatched = [...rows].filter((row) => !others.has(row));
      for (const row of unmatched) console.log(`${relative('.', file)}: only ${side} has ${row.slice(0, 1000)}`);
      return unmatched.length;
    };
    differing += Math.max(show('the record', recorded, real), show('Groovy', real, recorded));
    total += real.size;
  }
  console.log(`${total} records in ${fresh.length} files checked against real Groovy: ${differing} differ`);
  return differing === 0;
});
