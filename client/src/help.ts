/** The commands that open what ships with the extension: the tour, and the page of findings. */
import { commands, Uri, window, workspace, type Disposable, type ExtensionContext } from 'vscode';
import { COMMANDS } from '../../server/src/lsp/protocol';
import type { Server } from './server';

export function registerHelp(_: Server, { extensionUri }: ExtensionContext): Disposable[] {
  return [
    // As an untitled copy, so that it invites editing.
    commands.registerCommand('groovyPreview.openTour', async () => {
      const bytes = await workspace.fs.readFile(Uri.joinPath(extensionUri, 'examples', 'tour.groovy'));
      const content = new TextDecoder().decode(bytes);
      await window.showTextDocument(await workspace.openTextDocument({ language: 'groovy', content }));
    }),
    commands.registerCommand(COMMANDS.explainFinding, (code: string) => {
      const entry = Uri.joinPath(extensionUri, 'docs', 'findings.md').with({ fragment: code });
      return commands.executeCommand('markdown.showPreviewToSide', entry);
    }),
  ];
}
