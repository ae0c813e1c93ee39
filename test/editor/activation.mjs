// Prints the packaged extension's activation time as VS Code reports it, in three fresh editors.
import { startEditor } from './harness/editor.mjs';

for (let run = 0; run < 3; run++) {
  const editor = await startEditor({ packaged: true });
  await editor.open('tour.groovy');
  await editor.hint('⇒').waitFor();
  await editor.command('Extensions: Show Installed Extensions');
  console.log(
    await editor.page
      .locator('.extension-list-item')
      .getByText(/^\d+ms$/)
      .innerText(),
  );
  await editor.stop();
}
