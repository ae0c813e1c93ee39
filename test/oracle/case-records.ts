/** `NAME.recorded.jsonl`: what real Groovy did with each case of `NAME.cases`, keyed by the case's source. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readCases } from './case-file';
import { formatJsonLines, parseJsonLines } from './json-lines';
import { askGroovy, type RealRun } from './oracle';

export const recordFileOf = (caseFile: string) => caseFile.replace(/\.cases$/, '.recorded.jsonl');

export function readRecords(caseFile: string): Map<string, RealRun> {
  const file = recordFileOf(caseFile);
  const rows = existsSync(file) ? parseJsonLines<RealRun & { source: string }>(readFileSync(file, 'utf8')) : [];
  return new Map(rows.map(({ source, ...run }) => [source, run]));
}

/** The content of each file's record, by its path. Unless `all` is set, only cases without a record are run. */
export function recordCaseFiles(caseFiles: readonly string[], all: boolean): Map<string, string> {
  const contents = new Map<string, string>();
  for (const folder of new Set(caseFiles.map((file) => dirname(file)))) {
    const files = caseFiles
      .filter((file) => dirname(file) === folder)
      .map((file) => ({
        file,
        sources: [...new Set(readCases(file).flatMap(({ source, mark }) => (mark === 'unknown' ? [] : [source])))],
        records: all ? new Map<string, RealRun>() : readRecords(file),
      }));
    const jobs = files.flatMap(({ sources, records }) =>
      sources.filter((source) => !records.has(source)).map((source) => ({ source })),
    );
    const fresh = new Map(askGroovy(jobs, folder).map(([run], index) => [jobs[index]?.source, run]));
    for (const { file, sources, records } of files) {
      const rows = sources.map((source) => ({ source, ...(records.get(source) ?? fresh.get(source)) }));
      contents.set(recordFileOf(file), formatJsonLines(rows));
    }
  }
  return contents;
}
