import { expect, test } from 'vitest';
import { at, connect } from './client';

test('hints stand at the ends of lines, in the range asked for', async () => {
  const document = (await connect()).open('a.groovy', "\ufeff['😀'].collect { it }\r\n[2].collect { it }\r\n");
  expect(await document.hints()).toMatchObject([
    { position: { line: 0, character: 22 }, label: "⇒ ['😀']" },
    { position: { line: 1, character: 18 }, label: '⇒ [2]' },
  ]);
  expect(await document.labels(at(1, 0, 18))).toEqual(['⇒ [2]']);
});

test('a request that edits overtake gets the newest values, and the stale run is cancelled', async () => {
  const client = await connect({ settings: { limits: { timeMs: 1e9 } } });
  const document = client.open('a.groovy', '[0].collect { it }\nwhile (true) {}');
  const overtaken = document.labels();
  for (let n = 1; n <= 20; n++) document.edit(`[${n}].collect { it }\nwhile (true) {}`);
  document.edit('', at(1, 0, 15));
  expect(await overtaken).toEqual(['⇒ [20]']);
});

test("a runaway does not hold up another document's hints", async () => {
  const client = await connect({ settings: { limits: { timeMs: 1e9 } } });
  const runaway = client.open('a.groovy', 'while (true) {}');
  const pending = runaway.labels();
  expect(await client.open('b.groovy', '[1].collect { it }').labels()).toEqual(['⇒ [1]']);
  runaway.close();
  expect(await pending).toEqual([]);
});

test.each([
  ['build.gradle', 'gradle'],
  ['Jenkinsfile', 'jenkinsfile'],
  ['main.nf', 'nextflow'],
  ['untitled:Untitled-1', 'groovy'],
])('%s has hints', async (name, language) => {
  expect(await (await connect()).open(name, '[1].collect { it }', language).labels()).toEqual(['⇒ [1]']);
});

test("a hint's tooltip is the hover of its step", async () => {
  const client = await connect();
  const [hint] = await client.open('a.groovy', '(1..99).collect { it }').hints();
  expect(await client.connection.sendRequest('inlayHint/resolve', hint)).toMatchObject({
    tooltip: { value: expect.stringContaining('98, 99') },
  });
});

test('hints and hovers follow the picked run through edits', async () => {
  const client = await connect({ extension: true });
  const document = client.open('a.groovy', 'for (n in 1..3) {\n  [n].collect { it }\n}');
  const refreshed = client.next('workspace/inlayHint/refresh');
  await document.request('groovyPreview/pick', { pick: { range: at(1, 2, 20), run: 2 } });
  await refreshed;
  document.edit('// a note\n', at(0, 0));
  expect(await document.labels()).toEqual(['⇒ [3]']);
  expect(await document.request('textDocument/hover', { position: at(2, 8).start })).toMatchObject({
    contents: { value: expect.stringContaining('run 3 of 3') },
  });
  await document.request('groovyPreview/pick');
  expect(await document.labels()).toEqual(['⇒ [1]']);
});

test('the server ends when it is told to', async () => {
  const client = await connect();
  await client.open('a.groovy', '[1].sum()').labels();
  await client.connection.sendRequest('shutdown');
  client.notify('exit');
  expect(await client.exited).toEqual([0, null]);
});
