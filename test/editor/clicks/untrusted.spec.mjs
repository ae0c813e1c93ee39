import assert from 'node:assert/strict';
import { after, before, describe, it } from 'mocha';
import { startEditor } from '../harness/editor.mjs';

const FILES = { 'rows.txt': 'private', 'rows.groovy': "[1].collect { it }\nnew File('rows.txt').readLines()\n" };
const SETTINGS = { 'security.workspace.trust.startupPrompt': 'never' };

describe('an untrusted workspace', () => {
  let editor;
  before(async () => (editor = await startEditor({ files: FILES, settings: SETTINGS, trusted: false })));
  after(() => editor?.stop());

  it('previews, and its files are read once it is trusted', async () => {
    await editor.open('rows.groovy');
    await editor.hint('⇒ [1]').waitFor();
    assert.equal(await editor.hint('private').count(), 0);

    await editor.statusItem('Restricted Mode').click();
    await editor.page
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click();
    await editor.statusItem('Restricted Mode').waitFor({ state: 'detached' });
    await editor.open('rows.groovy');
    await editor.hint("≈ ['private']").waitFor();
  });
});
