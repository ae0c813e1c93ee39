/** Copy Value as Groovy, and as JSON. */
import { env, window, type Disposable } from 'vscode';
import { COMMANDS, type ValueAnswer } from '../../server/src/lsp/protocol';
import { tell } from './messages';
import { registerPlaceCommand } from './places';
import type { Server } from './server';

const CONFIRMATION_MS = 4000;

export function registerCopy(server: Server): Disposable[] {
  const register = (command: string, format: 'groovy' | 'json', formatName: string) =>
    registerPlaceCommand(command, async (_, { textDocument, range }) =>
      deliverCopy(await server.request('groovyPreview/value', { textDocument, range, format }), formatName),
    );
  return [register(COMMANDS.copyAsGroovy, 'groovy', 'Groovy'), register(COMMANDS.copyAsJson, 'json', 'JSON')];
}

/** Puts the server's answer on the clipboard, and tells the user how that went. */
export async function deliverCopy(answer: ValueAnswer | undefined, formatName: string): Promise<void> {
  const { text, message } = answer ?? { message: 'The document changed meanwhile.' };
  if (text === undefined) return tell(`Nothing was copied. ${message}`);
  await env.clipboard.writeText(text);
  if (message) tell(`Copied as ${formatName}. ${message}`);
  else window.setStatusBarMessage(`$(check) Copied as ${formatName}`, CONFIRMATION_MS);
}
