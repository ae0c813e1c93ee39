/** fixes.cases has pairs of scripts, before and after a quick fix. Each ends in a test of what its author meant. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { applied } from '../features/source';
import { readCases } from '../oracle/case-file';
import { readRecords } from '../oracle/case-records';
import { CASES } from '../oracle/folders';
import { findingsIn } from './expectations';

const FILE = join(CASES, 'fixes.cases');
const records = readRecords(FILE);
const sources = readCases(FILE).map(({ source }) => source);
const pairs = sources.flatMap((before, index) => (index % 2 === 0 ? [[before, sources[index + 1]!] as const] : []));

test.each(pairs)('mends %j', (before, after) => {
  expect(findingsIn(before).map(({ fix }) => fix && applied(before, fix.edits))).toEqual([after]);
  expect(findingsIn(after)).toEqual([]);
  expect(records.get(before)).not.toMatchObject({ text: 'true' });
  expect(records.get(after)).toMatchObject({ type: 'java.lang.Boolean', text: 'true' });
});

test.each([
  ['a cast that could lose digits', `def key = 1L; [1: 'a'][key]`],
  ['an assignment to a parameter', 'void f(List xs) { xs.findAll { it } }'],
  ['an assignment to a final variable', 'final xs = [1]; xs.plus(2); xs'],
  ['an assignment of another kind of value', `def xs = [1]; xs.join(','); xs`],
  ['a `collect` that would give nulls', 'def ys = [1, 2].each { if (it > 1) it * 2 }'],
])('does not offer %s', (_, source) => {
  expect(findingsIn(source).map(({ fix }) => fix)).toEqual([undefined]);
});
