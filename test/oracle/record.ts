/** `npm run record -- [--all] [FILE or FOLDER]...` */
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { recordCaseFiles } from './case-records';
import { command } from './command';
import { filesEndingIn } from './folders';
import { parseJsonLines } from './json-lines';
import type { RealRun } from './oracle';
import { recordScripts, scriptFolders } from './script-records';

command(() => {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
  const records = recordCaseFiles(filesEndingIn('.cases', positionals), values.all ?? false);
  const folders = positionals.length > 0 || values.all ? scriptFolders(positionals) : [];
  if (records.size + folders.length === 0)
    throw new Error('There is no case file or script folder among the arguments.');
  for (const [file, content] of folders.map(recordScripts)) {
    writeFileSync(file, content);
    console.log(`${relative('.', file)}: ${parseJsonLines(content).length} scripts`);
  }
  for (const [file, content] of records) {
    writeFileSync(file, content);
    const rows = parseJsonLines<RealRun & { source: string }>(content);
    console.log(`${relative('.', file)}: ${rows.length} cases, ${rows.filter((row) => row.throws).length} throw`);
    for (const { source, syntax, timeout } of rows) {
      if (syntax ?? timeout) console.log(`  ${syntax ? 'does not compile' : 'timed out'}: ${source.split('\n')[0]}`);
    }
  }
  return true;
});
