// The picture of the chain explorer.

/** Below the editor, so that the picture is narrow enough for a page. */
export async function explorer(editor) {
  await editor.page.setViewportSize({ width: 1100, height: 920 });
  await editor.open('tour.groovy');
  await editor.goTo(13, 6);
  await editor.command('Groovy Preview: Explore Chain');
  const view = editor.webview();
  await view.locator('#row-1-2').waitFor();
  await editor.command('View: Two Rows Editor Layout');
  const { y } = await editor.page.locator('.editor-group-container').nth(1).boundingBox();
  await editor.page.mouse.move(500, y);
  await editor.page.mouse.down();
  await editor.page.mouse.move(500, 384, { steps: 4 });
  await editor.page.mouse.up();
  await view.locator('.heading', { hasText: 'findAll' }).click();
  await view.locator('#row-1-2').click();
  await view.locator('.table .lit').waitFor();
  await editor.page.mouse.move(0, 0);
}
