import { afterEach, describe, it } from 'mocha';
import { closeAll, expectHints, open, replace } from './documents.mjs';

describe('hints', () => {
  afterEach(closeAll);

  it('show each stage of a chain, and follow an edit', async () => {
    const document = await open('[[1, 2], [3, 4]].transpose()\n    .collect { it.sum() }\n');
    await expectHints(document, ['⇒ [[1, 3], [2, 4]]', '⇒ [4, 6]']);
    await replace(document, '4', '40');
    await expectHints(document, ['⇒ [[1, 3], [2, 40]]', '⇒ [4, 42]']);
  });
});
