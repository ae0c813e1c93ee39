import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BY_DESIGN } from './by-design';
import { overloadsOf } from './overloads';
import { PAGE, supportedPage } from './page';
import { RECEIVERS } from './receivers';

test('docs/supported.md is current', () => {
  expect(readFileSync(PAGE, 'utf8'), 'run `npm run coverage`').toBe(supportedPage());
});

test('each reason to be unknown by design covers a real overload', () => {
  const used = new Set(RECEIVERS.flatMap(overloadsOf).map(({ why }) => why));
  expect(BY_DESIGN.filter(({ why }) => !used.has(why))).toEqual([]);
});
