// code-server in a headless Chromium that can reach only loopback.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findProgram, startCodeServer } from './code-server.mjs';

/** How long anything is waited for. Only a failing test waits that long, so it allows for a very busy machine. */
export const PATIENCE_MS = 90_000;

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-lcd-text',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

// Exiting runs the handlers that end code-server and Chromium.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));

export async function startBrowser({ viewport = { width: 1400, height: 800 }, scale = 1, ...options } = {}) {
  const executablePath = findProgram('CHROMIUM', 'chromium');
  const [server, browser] = await Promise.all([
    startCodeServer(options),
    chromium.launch({ executablePath, args: FLAGS }),
  ]);
  const context = await browser.newContext({
    viewport,
    deviceScaleFactor: scale,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  return {
    page,
    server,
    /** Each of `paths` is a pair of a workbench option, such as `extensionDevelopmentPath`, and a path. */
    load(folder, paths) {
      const remote = (path) => `vscode-remote://${server.host}${pathToFileURL(path).pathname}`;
      const payload = JSON.stringify(paths.map(([option, path]) => [option, remote(path)]));
      return page.goto(`http://${server.host}/?${new URLSearchParams({ folder, payload })}`);
    },
    async stop() {
      await browser.close();
      server.stop();
    },
  };
}
