// Takes the pictures of docs/images/ from the packaged extension. Usage: screenshots.mjs [NAME...]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startEditor } from './harness/editor.mjs';
import { ROOT } from './harness/workspace.mjs';

/** Nothing that blinks or follows the cursor. */
const SETTINGS = {
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.glyphMargin': false,
  'editor.guides.indentation': false,
  'editor.hideCursorInOverviewRuler': true,
  'editor.hover.above': false,
  'editor.lightbulb.enabled': 'off',
  'editor.matchBrackets': 'never',
  'editor.occurrencesHighlight': 'off',
  'editor.overviewRulerBorder': false,
  'editor.renderLineHighlight': 'none',
  'editor.scrollbar.horizontal': 'hidden',
  'editor.scrollbar.vertical': 'hidden',
  'editor.stickyScroll.enabled': false,
  'workbench.activityBar.location': 'hidden',
};

/** Each file of scenes/ exports functions that set the editor up, under the names of their pictures. */
const folder = join(import.meta.dirname, 'scenes');
const modules = await Promise.all(readdirSync(folder).map((file) => import(pathToFileURL(join(folder, file)))));
const scenes = new Map(modules.flatMap(Object.entries));
const names = process.argv.length > 2 ? process.argv.slice(2) : [...scenes.keys()];

const editor = await startEditor({ packaged: true, settings: SETTINGS });
for (const name of names) {
  await editor.page.keyboard.press('Escape');
  await editor.command('View: Close All Editors');
  await scenes.get(name)(editor);
  await editor.page.locator('.part.editor').screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
  console.log(`docs/images/${name}.png`);
}
await editor.stop();
