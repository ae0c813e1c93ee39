/** Explore Chain. */
import type { Disposable, ExtensionContext } from 'vscode';
import { COMMANDS } from '../../../server/src/lsp/protocol';
import { rangeOf, registerPlaceCommand } from '../places';
import type { Server } from '../server';
import { ExplorerPanel } from './panel';

export function registerExplorer(server: Server, { extensionUri }: ExtensionContext): Disposable[] {
  let panel: ExplorerPanel | undefined;
  return [
    registerPlaceCommand(COMMANDS.exploreChain, async (document, { range }) => {
      panel?.reveal();
      panel ??= new ExplorerPanel(server, extensionUri, () => (panel = undefined));
      panel.explore(document, rangeOf(range));
    }),
    { dispose: () => panel?.dispose() },
  ];
}
