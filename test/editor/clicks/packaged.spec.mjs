import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'mocha';
import { startEditor } from '../harness/editor.mjs';
import { ROOT } from '../harness/workspace.mjs';

const [walkthrough] = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).contributes.walkthroughs;

describe('the installed .vsix', () => {
  let editor;
  before(async () => (editor = await startEditor({ packaged: true })));
  after(() => editor?.stop());

  it('has a walkthrough with a picture for each step, which leads to the tour', async () => {
    const { page } = editor;
    await editor.command('Welcome: Open Walkthrough...');
    await editor.pick(walkthrough.title);
    for (const { title, media } of walkthrough.steps.toReversed()) {
      await page.getByRole('heading', { name: title }).click();
      await page.getByAltText(media.altText).evaluate((image) => image.decode());
    }
    await page.getByRole('button', { name: 'Open the Tour' }).click();
    await editor.hint('⇒ [5, 7, 9]').waitFor();
  });
});
