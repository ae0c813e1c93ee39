import { after, before, describe, it } from 'mocha';
import { startEditor } from '../harness/editor.mjs';

const FILES = {
  'plain.groovy': '[1, 2].collect { it * 2 }\n',
  'endless.groovy': '[3].collect { it }\nwhile (true) {}\n',
  'deep.groovy': 'def f(n) { f(n + 1) }\n[1].collect { f(it) }\n',
};
const SETTINGS = { 'groovyPreview.limits.timeMs': 2000, 'groovyPreview.limits.callDepth': 50 };

describe('the status bar', () => {
  let editor;
  before(async () => (editor = await startEditor({ files: FILES, settings: SETTINGS })));
  after(() => editor?.stop());

  it('toggles the hints', async () => {
    await editor.open('plain.groovy');
    await editor.hint('⇒ [2, 4]').waitFor();
    await editor.statusItem('Preview').click();
    await editor.hint('⇒').waitFor({ state: 'detached' });
    await editor.statusItem('Preview').click();
    await editor.hint('⇒ [2, 4]').waitFor();
  });

  it('tells of the time limit, and leads to a run without it that Cancel ends', async () => {
    await editor.open('endless.groovy');
    await editor.statusItem('stopped after 2 s').click();
    const progress = editor.notification('without a time limit');
    await progress.getByText('3 s').waitFor();
    await progress.getByRole('button', { name: 'Cancel' }).click();
    await progress.waitFor({ state: 'detached' });
    await editor.goTo(1, 3);
    await editor.page.keyboard.type('0');
    await editor.hint('⇒ [30]').waitFor();
  });

  it('leads to the setting of any other limit', async () => {
    await editor.open('deep.groovy');
    await editor.statusItem('stopped 50 calls deep').click();
    await editor.page.locator('.settings-editor').getByText('How deep methods and closures').waitFor();
    await editor.page.keyboard.press('Escape');
  });
});
