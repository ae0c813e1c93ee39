/** A range of a document that follows its edits. */
import { Range, workspace, type Disposable, type TextDocument } from 'vscode';
import { afterEdit, editBetween } from '../../server/src/lsp/spans';

export class TrackedRange implements Disposable {
  private span: { start: number; end: number };
  private text: string;
  private readonly subscription: Disposable;

  constructor(
    readonly document: TextDocument,
    range: Range,
  ) {
    this.span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
    this.text = document.getText();
    this.subscription = workspace.onDidChangeTextDocument(({ document: changed, contentChanges }) => {
      if (changed !== document) return;
      for (const { rangeOffset: offset, rangeLength, text } of contentChanges) {
        const [before, old, after] = [
          this.text.slice(0, offset),
          this.text.slice(offset, offset + rangeLength),
          this.text.slice(offset + rangeLength),
        ];
        // A formatter may replace the whole text to change a little of it.
        const edit = editBetween(old, text);
        this.span = afterEdit(this.span, { ...edit, start: offset + edit.start, end: offset + edit.end });
        this.text = before + text + after;
      }
    });
  }

  /** Empty once all its text has been deleted. */
  get range(): Range {
    return new Range(this.document.positionAt(this.span.start), this.document.positionAt(this.span.end));
  }

  dispose(): void {
    this.subscription.dispose();
  }
}
