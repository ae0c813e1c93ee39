// Prints the preview of the tour, and opens the tour in VS Code with the extension loaded if `code` is on the PATH.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const root = join(import.meta.dirname, '..');
const [cli, examples, tour] = ['dist/cli.js', 'examples', 'examples/tour.groovy'].map((name) => join(root, name));
const isWindows = process.platform === 'win32';

function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Can't run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(cli)) run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, [cli, '--root', examples, 'examples/tour.groovy']);

const code = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, isWindows ? 'code.cmd' : 'code'))
  .find(existsSync);
if (code) {
  const args = [`--extensionDevelopmentPath=${root}`, examples, tour];
  // Only a shell runs a .cmd file.
  if (isWindows) run([code, ...args].map((word) => `"${word}"`).join(' '), [], { shell: true });
  else run(code, args);
} else {
  console.log('\nTo see this in VS Code, put `code` on the PATH, or install the file that `npm run package` writes.');
}
