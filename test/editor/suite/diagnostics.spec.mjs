import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'mocha';
import { closeAll, diagnosticsOf, eventually, expectHints, open, rangeOf, replace, vscode } from './documents.mjs';

const { commands, languages, workspace } = vscode;

const quickFixes = (document, text) =>
  commands.executeCommand('vscode.executeCodeActionProvider', document.uri, rangeOf(document, text), 'quickfix');

describe('a diagnostic', () => {
  afterEach(closeAll);

  it("marks the call that throws with Groovy's message, until it is mended", async () => {
    const document = await open("['1', 'x'].collect { it.toInteger() }\n");
    await eventually(() => diagnosticsOf(document), [{ severity: 'Error', text: 'it.toInteger()', code: undefined }]);
    assert.equal(languages.getDiagnostics(document.uri)[0].message, 'NumberFormatException: For input string: "x"');
    await replace(document, 'x', '2');
    await eventually(() => diagnosticsOf(document), []);
  });

  it('flags collectWithIndex, and its quick fix keeps the value', async () => {
    const document = await open("['a', 'b'].collectWithIndex { item, i -> item + i }\n");
    const warning = { severity: 'Warning', text: 'collectWithIndex', code: 'collect-with-index' };
    await eventually(() => diagnosticsOf(document), [warning]);
    await expectHints(document, ["≈ ['a0', 'b1']"]);

    const actions = await quickFixes(document, 'collectWithIndex');
    await workspace.applyEdit(actions.find(({ isPreferred }) => isPreferred).edit);
    assert.equal(document.getText(), "['a', 'b'].withIndex().collect { item, i -> item + i }\n");
    await expectHints(document, ["⇒ ['a0', 'b1']"]);
    await eventually(() => diagnosticsOf(document), []);
  });

  it('is silenced by the quick fix that adds its code to the setting', async () => {
    const document = await open("['a'].collectWithIndex { item, i -> i }\n");
    await eventually(() => diagnosticsOf(document).length, 1);
    const { command } = (await quickFixes(document, 'collectWithIndex')).find(({ edit }) => !edit);
    await commands.executeCommand(command.command, ...command.arguments);
    try {
      await eventually(() => diagnosticsOf(document), []);
    } finally {
      await workspace.getConfiguration('groovyPreview').update('findings.silenced', undefined, true);
    }
  });

  it('fades a sample that matches nothing', async () => {
    const document = await open('// @sample nobody = 1\n[1].sum()\n');
    await eventually(() => diagnosticsOf(document).map(({ severity }) => severity), ['Hint']);
  });
});
