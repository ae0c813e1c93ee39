/** The server's refactorings, as commands of the palette. */
import { commands, workspace, type CodeAction, type Disposable } from 'vscode';
import { ACTION_KINDS } from '../../server/src/lsp/protocol';
import { tell } from './messages';
import { rangeOf, registerPlaceCommand } from './places';
import type { Server } from './server';

export function registerRefactorings(server: Server): Disposable[] {
  const register = (command: string, kind: string, refusal: string) =>
    registerPlaceCommand(command, async ({ uri }, { range }) => {
      await server.ready();
      const [action] = await commands.executeCommand<CodeAction[]>(
        'vscode.executeCodeActionProvider',
        uri,
        rangeOf(range),
        kind,
      );
      return action?.edit ? workspace.applyEdit(action.edit) : tell(refusal);
    });
  return [
    register(
      'groovyPreview.splitChain',
      ACTION_KINDS.splitChain,
      'There is no chain here with steps that share a line.',
    ),
    register(
      'groovyPreview.insertAssert',
      ACTION_KINDS.insertAssert,
      'An assert needs a chain that runs once, is not the result of its block, and has an exact value of a few hundred items at most.',
    ),
  ];
}
