/** Starts the server's process and connects the editor's hints, hovers, diagnostics and code actions to it. */
import { workspace, type LogOutputChannel } from 'vscode';
import { CloseAction, LanguageClient, RevealOutputChannelOn, TransportKind } from 'vscode-languageclient/node';
import { COMMANDS, type InitializationOptions, type Notifications } from '../../server/src/lsp/protocol';
import { GROOVY_DOCUMENTS } from './places';
import { SECTION } from './settings';

interface Events {
  previewed(params: Notifications['groovyPreview/previewed']): void;
  gaveUp(): void;
}

export async function startClient(module: string, log: LogOutputChannel, events: Events): Promise<LanguageClient> {
  const client: LanguageClient = new LanguageClient(
    SECTION,
    'Groovy Preview',
    { module, transport: TransportKind.stdio },
    {
      documentSelector: GROOVY_DOCUMENTS,
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      markdown: { isTrusted: { enabledCommands: Object.values(COMMANDS) } },
      synchronize: { configurationSection: SECTION },
      initializationOptions: (): InitializationOptions => ({
        extension: true,
        trusted: workspace.isTrusted,
        settings: workspace.getConfiguration().get(SECTION),
      }),
      // The status bar tells of a server that is down, so there is no pop-up.
      errorHandler: {
        error: (...details) => restarts.error(...details),
        closed: async () => {
          const result = await restarts.closed();
          if (result.action === CloseAction.DoNotRestart) events.gaveUp();
          return { ...result, handled: true };
        },
      },
    },
  );
  const restarts = client.createDefaultErrorHandler();
  client.onNotification('groovyPreview/previewed', events.previewed);
  await client.start();
  return client;
}
