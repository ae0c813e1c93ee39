import { after, before, describe, it } from 'mocha';
import { startEditor } from '../harness/editor.mjs';

describe('the workbench', () => {
  let editor;
  before(async () => (editor = await startEditor({ files: { 'sums.groovy': '[1, 2].collect { it * 2 }\n' } })));
  after(() => editor?.stop());

  it('shows a hint and a hover in each theme', async () => {
    await editor.open('sums.groovy');
    await editor.goTo(1, 10);
    for (const theme of ['light', 'contrast', 'dark']) {
      await editor.chooseTheme(theme);
      await editor.hint('⇒ [2, 4]').waitFor();
      await editor.showHover('ArrayList');
    }
  });
});
