/** Where the cases are. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../');
export const CASES = join(ROOT, 'test/cases');

/** The files with an ending among the given files and folders; by default, among all cases. */
export function filesEndingIn(ending: string, paths: readonly string[] = []): string[] {
  return (paths.length > 0 ? paths : [CASES])
    .flatMap((path) => {
      if (!existsSync(path)) throw new Error(`There is no file or folder "${path}".`);
      if (!statSync(path).isDirectory()) return [resolve(path)];
      return readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => resolve(path, name));
    })
    .filter((path) => path.endsWith(ending))
    .sort();
}
