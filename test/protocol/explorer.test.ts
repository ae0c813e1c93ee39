import { expect, test } from 'vitest';
import type { Explored } from '../../server/src/lsp/protocol';
import { at, connect } from './client';

test('a chain is traced once for each text, and answers queries until another replaces it', async () => {
  const client = await connect({ extension: true });
  const document = client.open('a.groovy', '[1, 2].findAll { it > 1 }.sum()\ndef n = 1');
  const explore = (range: object, needsStep = true) =>
    document.request('groovyPreview/explore', { range, needsStep }) as Promise<Explored>;
  const path = (id: number) =>
    document.request('groovyPreview/explorerQuery', { id, query: { kind: 'path', stage: 2, row: 0 } });

  const first = await explore(at(0, 2));
  expect(first.range).toEqual(at(0, 0, 31));
  expect((await explore(at(0, 28))).id).toBe(first.id);
  expect(await explore(at(1, 8))).toEqual({ message: 'There is no chain here.' });
  expect(await path(first.id)).toEqual([[[1, 2]], [[0, 1]], [[0, 1]]]);

  document.edit('5', at(0, 1, 2));
  const second = await explore(at(0, 2));
  expect(await path(first.id)).toBeNull();
  expect(await path(second.id)).toEqual([[[0, 2]], [[0, 2]], [[0, 1]]]);

  await document.request('groovyPreview/explorerClosed');
  expect(await path(second.id)).toBeNull();
});

test('a chain says whether it lies in the body whose run is picked', async () => {
  const client = await connect({ extension: true });
  const document = client.open('a.groovy', 'for (n in 1..3) {\n  [n].sum()\n  [n].max()\n}\n[1].sum()');
  await document.request('groovyPreview/pick', { pick: { range: at(1, 2, 11), run: 2 } });
  const explore = (line: number) => document.request('groovyPreview/explore', { range: at(line, 3) });
  expect(await explore(2)).toMatchObject({ isPicked: true, overview: { runs: { count: 3, shown: 2 } } });
  expect(await explore(4)).toMatchObject({ isPicked: false });
});
