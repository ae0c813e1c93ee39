import { expect, test } from 'vitest';
import { checkProgram, runWorlds, showChecked } from './check';
import { generatePrograms } from './programs';

test('what is exact or partial holds whatever the inputs are and the host does', () => {
  const checked = generatePrograms(400, 1).map((program) => checkProgram(program, runWorlds(program)));
  expect(checked.filter(({ falseClaims }) => falseClaims.length > 0).map(showChecked)).toEqual([]);
  // A preview that claims nothing would pass too.
  expect(checked.reduce((total, { exact }) => total + exact, 0)).toBeGreaterThan(400);
});

test('the check notices a value that a world contradicts', () => {
  const program = { declarations: '', body: '«[1].collect { it }»' };
  expect(checkProgram(program, '0 [1]\n').falseClaims).toEqual([]);
  expect(checkProgram(program, '0 [1]\n0 [2]\n').falseClaims).toHaveLength(1);
});
