// A throw-away code-server on loopback, with its own settings and extensions.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** What keeps the workbench quiet, offline and the same from run to run. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  // A busy machine must not change a hint.
  'groovyPreview.limits.timeMs': 60_000,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.colorTheme': 'Dark Modern',
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** The program that a variable names, or else the one on the PATH. */
export function findProgram(variable, name) {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const path = process.env[variable] || onPath.find(existsSync);
  if (!path) throw new Error(`The editor's tests need ${name}: put it on the PATH, or name it in ${variable}.`);
  return path;
}

export async function startCodeServer({ vsix, settings, trusted = true }) {
  const program = findProgram('CODE_SERVER', 'code-server');
  const home = mkdtempSync(join(tmpdir(), 'code-server-'));
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  writeFileSync(join(home, 'config.yaml'), 'auth: none\n');

  const env = {
    ...process.env,
    // conda's code-server runs the first node on the PATH, and needs the one beside it.
    PATH: dirname(program) + delimiter + process.env.PATH,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
  };
  for (const name of ['PORT', 'CODE_SERVER_HOST', 'VSCODE_IPC_HOOK_CLI']) delete env[name];
  const common = [
    `--config=${join(home, 'config.yaml')}`,
    `--user-data-dir=${join(home, 'data')}`,
    `--extensions-dir=${join(home, 'extensions')}`,
    '--disable-telemetry',
    '--disable-update-check',
  ];
  const serving = [
    '--bind-addr=127.0.0.1:0',
    '--disable-proxy',
    '--disable-getting-started-override',
    '--ignore-last-opened',
    ...(trusted ? ['--disable-workspace-trust'] : []),
  ];

  let server;
  const stop = () => {
    process.off('exit', stop);
    try {
      // The whole group: the extension host and our server are its descendants.
      if (server) process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);

  if (vsix) execFileSync(program, [...common, `--install-extension=${vsix}`], { env, stdio: 'pipe' });
  server = spawn(program, [...common, ...serving], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  const host = await new Promise((resolve, reject) => {
    const read = (data) => {
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec((log += data));
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('error', reject);
    server.once('exit', () => reject(new Error(`code-server has ended:\n${log}`)));
  });
  return { host, pid: server.pid, stop, log: () => log };
}
