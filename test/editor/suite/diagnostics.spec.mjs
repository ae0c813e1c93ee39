import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'mocha';
import { closeAll, diagnosticsOf, eventually, expectHints, open, rangeOf, replace, vscode } from './documents.mjs';

const { commands, languages, workspace } = vscode;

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

    const range = rangeOf(document, 'collectWithIndex');
    const actions = await commands.executeCommand('vscode.executeCodeActionProvider', document.uri, range, 'quickfix');
    await workspace.applyEdit(actions.find(({ isPreferred }) => isPreferred).edit);
    assert.equal(document.getText(), "['a', 'b'].withIndex().collect { item, i -> item + i }\n");
    await expectHints(document, ["⇒ ['a0', 'b1']"]);
    await eventually(() => diagnosticsOf(document), []);
  });

  it('fades a sample that matches nothing', async () => {
    const document = await open('// @sample nobody = 1\n[1].sum()\n');
    await eventually(() => diagnosticsOf(document).map(({ severity }) => severity), ['Hint']);
  });
});
