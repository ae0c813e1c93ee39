#!/usr/bin/env node
// Stands in for VS Code's executable in @vscode/test-electron, and exits with the suite's status.
import { format, parseArgs } from 'node:util';
import { startBrowser } from './browser.mjs';

const SUITE_TIMEOUT_MS = 15 * 60_000;
const NOISE =
  /^((Ignoring fetching|Updating) additional builtin|Creating a socket|Resolv\w+ connection token|\[reconnection-grace-time]|\[Service Worker]|Creation of workbench)/;

const { values, positionals } = parseArgs({ strict: false });
const { page, server, load, stop } = await startBrowser();
const status = new Promise((finish) => {
  const fail = (reason) => {
    console.error(`${reason}\n${server.log()}`);
    finish(1);
  };
  // The workbench calls these two, for the suite's console and for its end.
  const hooks = [
    page.exposeFunction('codeAutomationLog', (_, parts) => NOISE.test(format(...parts)) || console.log(...parts)),
    page.exposeFunction('codeAutomationExit', finish),
  ];
  page.on('crash', () => fail('The browser has crashed.'));
  setTimeout(() => fail('The suite did not end.'), SUITE_TIMEOUT_MS);
  const paths = ['extensionDevelopmentPath', 'extensionTestsPath'].map((option) => [option, values[option]]);
  Promise.all(hooks)
    .then(() => load(positionals[0], paths))
    .catch(fail);
});
process.exitCode = await status;
await stop();
process.exit();
