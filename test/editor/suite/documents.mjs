// Documents in the extension host, and what the editor shows for them.
import { deepStrictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';

export const { vscode } = globalThis;
const { commands, languages, window, workspace, Position, Range, Selection, Uri, WorkspaceEdit } = vscode;

/** Only a failing test waits that long, so it allows for a very busy machine. */
const PATIENCE_MS = 60_000;
/** VS Code has no event for a provider's arrival, the clipboard or new hints, so these are asked for again. */
const RETRY_MS = 50;

/** Waits until `read` gives what is expected: an equal value, or a text that matches a RegExp. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const actual = await read();
    if (expected instanceof RegExp ? expected.test(actual) : isDeepStrictEqual(actual, expected)) return actual;
    if (Date.now() > deadline) deepStrictEqual(actual, expected);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

export async function writeFile(name, text) {
  const uri = Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  await workspace.fs.writeFile(uri, Buffer.from(text));
  return uri;
}

let scripts = 0;

/** Shows a new file of the workspace. */
export async function open(text, name = `script${++scripts}.groovy`) {
  return (await window.showTextDocument(await writeFile(name, text))).document;
}

export async function closeAll() {
  while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

export function rangeOf(document, text) {
  const start = document.getText().indexOf(text);
  if (start < 0) throw new Error(`The document lacks ${text}`);
  return new Range(document.positionAt(start), document.positionAt(start + text.length));
}

export async function replace(document, text, replacement) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  await workspace.applyEdit(edit);
}

/** Runs one of our commands with the cursor `at` the start of a text, or `on` a selected text. */
export async function run(command, { at, on } = {}) {
  const editor = window.activeTextEditor;
  if (at ?? on) {
    const { start, end } = rangeOf(editor.document, at ?? on);
    editor.selection = new Selection(start, at ? start : end);
  }
  await commands.executeCommand(`groovyPreview.${command}`);
}

export async function hintsOf(document) {
  const all = new Range(new Position(0, 0), document.positionAt(Infinity));
  const hints = await commands.executeCommand('vscode.executeInlayHintProvider', document.uri, all);
  return hints.map(({ label }) => (typeof label === 'string' ? label : label.map(({ value }) => value).join('')));
}

export function expectHints(document, expected) {
  return eventually(() => hintsOf(document), expected);
}

export async function hoverOn(document, text) {
  const { start } = rangeOf(document, text);
  const hovers = await commands.executeCommand('vscode.executeHoverProvider', document.uri, start);
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

export function diagnosticsOf(document) {
  return languages.getDiagnostics(document.uri).map(({ severity, range, code }) => ({
    severity: vscode.DiagnosticSeverity[severity],
    text: document.getText(range),
    code: code?.value ?? code,
  }));
}
