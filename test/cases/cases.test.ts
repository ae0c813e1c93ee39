import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, filesEndingIn } from '../oracle/folders';
import { passes, runCases, showJudged } from '../oracle/run-cases';

for (const file of filesEndingIn('.cases')) {
  test(relative(CASES, file), () => {
    const failures = runCases(file).filter((one) => !passes(one));
    expect(failures.map(showJudged).join('\n')).toBe('');
  });
}
