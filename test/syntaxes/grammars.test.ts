import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');

test.each(['samples', 'value'])('the scopes of %s', (name) => {
  const args = [runner, '--grammar', 'test/syntaxes/host.tmLanguage.json', `test/syntaxes/${name}.scopes`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout + stderr).toContain('run successfuly');
  expect(status).toBe(0);
});
