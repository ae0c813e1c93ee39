// The pictures of the chain explorer.

/** Opens it on a line of a file, with the editor cut to a width. */
async function explore(editor, file, line, viewport, editorWidth) {
  const { page } = editor;
  await page.setViewportSize(viewport);
  await editor.open(file);
  await editor.goTo(line, 6);
  await editor.command('Groovy Preview: Explore Chain');
  const view = editor.webview();
  await view.locator('#row-0-1').waitFor();
  const { x, y } = await page.locator('.editor-group-container').nth(1).boundingBox();
  await page.mouse.move(x, y + 200);
  await page.mouse.down();
  await page.mouse.move(editorWidth, y + 200, { steps: 4 });
  await page.mouse.up();
  return view;
}

export async function explorer(editor) {
  const view = await explore(editor, 'tour.groovy', 12, { width: 1600, height: 580 }, 560);
  await view.locator('.heading', { hasText: 'findAll' }).click();
  await view.locator('#row-1-2').click();
  await view.locator('.table .lit').waitFor();
  await editor.page.mouse.move(0, 0);
}
