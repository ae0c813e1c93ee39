// The pictures of the README, the walkthrough, and the pages on the editor and on samples.

async function show(editor, file, viewport) {
  await editor.page.setViewportSize(viewport);
  await editor.open(file);
  await editor.page.mouse.move(0, 0);
  // Colours arrive apart from hints.
  await editor.page.locator('.view-line [class^="mtk"]:not(.mtk1)').getByText('def').first().waitFor();
}

async function hoverOnGroupBy(editor) {
  await editor.hint('items').waitFor();
  await editor.line('.groupBy').hover({ position: { x: 70, y: 10 } });
  await editor.hover('groups').waitFor();
}

export async function hints(editor) {
  await show(editor, 'tour.groovy', { width: 880, height: 750 });
  await editor.hint('needs issues').waitFor();
}

export async function hover(editor) {
  await show(editor, 'tour.groovy', { width: 880, height: 625 });
  await hoverOnGroupBy(editor);
}

export async function result(editor) {
  await show(editor, 'builds.groovy', { width: 1500, height: 470 });
  await hoverOnGroupBy(editor);
  await editor.hover('groups').getByText('Open').click();
  await editor.line('LinkedHashMap').waitFor();
  await editor.page.mouse.move(0, 0);
  await editor.hover('groups').waitFor({ state: 'hidden' });
}

export async function samples(editor) {
  await show(editor, 'Jenkinsfile', { width: 880, height: 580 });
  await editor.hint('needs env.CHANNELS').waitFor();
}
