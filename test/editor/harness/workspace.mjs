// A folder for the editor to open and change.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');

/** A copy of examples/, with `files` added: texts by their relative paths. It is removed at exit. */
export function makeWorkspace(files = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'workspace-')));
  process.once('exit', () => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  const folder = join(parent, 'examples');
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
