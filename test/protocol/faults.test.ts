/** What the user sees when our own code or processes fail. */
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../oracle/folders';
import { cpuMs, HAS_PROC, sandboxesOf } from '../sandbox/processes';
import { scratch } from '../sandbox/scratch';
import { at, connect } from './client';

const PATIENT = { timeout: 60_000 };

/** The server alone in a folder, where it looks for its sandbox. */
function serverIn(folder: string): string {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(ROOT, 'dist/server.js'), join(folder, 'server.js'));
  return join(folder, 'server.js');
}

function buildFaultySandbox(folder: string) {
  const path = join(ROOT, 'test/protocol/faulty-library.ts');
  return build({
    entryPoints: { sandbox: join(ROOT, 'server/src/sandbox/engine.ts') },
    bundle: true,
    platform: 'node',
    outdir: folder,
    plugins: [{ name: 'faulty', setup: (plugin) => plugin.onResolve({ filter: /\.\/library$/ }, () => ({ path })) }],
  });
}

test('a bug in one step is unknown there and logged, and the rest of the file previews', async () => {
  const folder = scratch();
  await buildFaultySandbox(folder);
  const client = await connect({ extension: true }, { program: serverIn(folder) });
  const logged = client.next('window/logMessage');
  const previewed = client.next('groovyPreview/previewed');
  const document = client.open('a.groovy', '[1].sum()\n[[2]].transpose()\n[3].sum()');

  expect(await document.labels()).toEqual(['⇒ 1', '⇒ 3']);
  expect(await document.request('textDocument/hover', { position: at(1, 8).start })).toMatchObject({
    contents: { value: expect.stringMatching(/is unknown.*fault/s) },
  });
  expect((await logged).message).toMatch(/^a\.groovy: TypeError: a fault of ours\n +at /);
  expect((await previewed).trouble.kind).toBe('fault');
});

test("a sandbox that can't start is reported with its cause, and tried again", async () => {
  const folder = scratch();
  const client = await connect({ extension: true }, { program: serverIn(folder) });
  const down = client.next('groovyPreview/previewed');
  const document = client.open('a.groovy', '[1].sum()');
  expect((await down).trouble).toMatchObject({ kind: 'down', message: expect.stringContaining('Cannot find module') });
  expect(await document.labels()).toEqual([]);

  for (const name of ['sandbox.js', 'engine.js']) copyFileSync(join(ROOT, 'dist', name), join(folder, name));
  expect(await document.labels()).toEqual(['⇒ 1']);
});

test.skipIf(!HAS_PROC)('a sandbox that is killed in the middle of a run is replaced unnoticed', async () => {
  const client = await connect({ extension: true, settings: { limits: { timeMs: 3000 } } });
  const document = client.open('a.groovy', '[1].sum()');
  await document.labels();
  const [sandbox = 0] = sandboxesOf(client.pid);
  const idleMs = cpuMs(sandbox);

  document.edit('[2].sum()\nwhile (true) {}');
  const labels = document.labels();
  await expect.poll(() => cpuMs(sandbox), PATIENT).toBeGreaterThan(idleMs + 50);
  process.kill(sandbox, 'SIGKILL');
  expect(await labels).toEqual(['⇒ 2', '… stopped after 3 s']);
});
