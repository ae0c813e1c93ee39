// What the extension host loads. It requires this file, and gives its API only to `require`.
exports.run = async () => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  globalThis.vscode = require('vscode');
  const { writeFileSync } = await import('node:fs');
  const { runMocha } = await import('./mocha.mjs');
  const { files, grep, resultFile } = JSON.parse(process.env.EDITOR_SUITE);
  writeFileSync(resultFile, JSON.stringify(await runMocha(files, grep)));
};
