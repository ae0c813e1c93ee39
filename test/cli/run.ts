/** Runs the built command line. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../oracle/folders';

export const CLI = join(ROOT, 'dist/cli.js');

export function cli(args: string[], cwd = ROOT, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, input, encoding: 'utf8' });
  return { status, stdout, stderr };
}
