// The picture of the chain explorer.

export async function explorer(editor) {
  await editor.page.setViewportSize({ width: 1500, height: 600 });
  await editor.open('tour.groovy');
  await editor.goTo(14, 8);
  await editor.command('Groovy Preview: Explore Chain');
  const view = editor.webview();
  await view.locator('#row-0-1').waitFor();
  for (let step = 0; step < 8; step++) await editor.command('View: Decrease Editor Width');
  await view.locator('.heading').first().click();
  await view.locator('#row-0-1').click();
  await view.locator('.table .lit').waitFor();
  await editor.page.mouse.move(0, 0);
}
