/** The commands that change a setting. */
import { commands, ConfigurationTarget, workspace, type Disposable } from 'vscode';
import { COMMANDS } from '../../server/src/lsp/protocol';

export const SECTION = 'groovyPreview';

export function registerSettings(): Disposable[] {
  return [
    commands.registerCommand('groovyPreview.toggleHints', () => update('hints.enabled', !hintsEnabled())),
    commands.registerCommand(COMMANDS.silenceFinding, (code: string) => {
      const silenced = workspace.getConfiguration(SECTION).get<string[]>('findings.silenced', []);
      return update('findings.silenced', [...new Set([...silenced, code])]);
    }),
  ];
}

export function hintsEnabled(): boolean {
  return workspace.getConfiguration(SECTION).get('hints.enabled', true);
}

/** In the user's settings, unless the workspace's would override that. */
function update(name: string, value: unknown): Thenable<void> {
  const settings = workspace.getConfiguration(SECTION);
  const isOverridden = settings.inspect(name)?.workspaceValue !== undefined;
  return settings.update(name, value, isOverridden ? ConfigurationTarget.Workspace : ConfigurationTarget.Global);
}
