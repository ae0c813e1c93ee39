/** The value of an expression, for the result document and the clipboard. */
import type { Range } from 'vscode-languageserver';
import { limitMessage } from '../features/explanation';
import { subjectSelected } from '../features/subject';
import { COPY_ITEMS, copied, DOCUMENT_ITEMS, resultDocument } from '../features/value-text';
import type { OpenDocument } from './document';
import type { Session } from './session';

export function serveValues(session: Session): void {
  session.onRequest('groovyPreview/value', async ({ textDocument, range, format, wholeChain }, token) => {
    const document = session.document(textDocument);
    if (!document) return { message: 'The document is not open as Groovy.' };
    const { source, program } = document;
    const { limits } = session.settings;
    if (!program) return { message: limitMessage('sourceMb', limits) };
    const selection = document.spanOf(range);
    const subject = subjectSelected(source, program, selection, wholeChain);
    if (!subject) return { message: `There is no expression here.${syntaxNote(document, range)}` };

    const { span } = subject;
    const maxItems = format === 'document' ? DOCUMENT_ITEMS : COPY_ITEMS;
    const outcome = await document.focus(span, maxItems, token, true);
    if (!outcome) return { message: 'This has no value that can be previewed.' };
    const found = { name: subject.variable ?? subject.title, range: document.rangeOf(span) };
    if (format !== 'document') return { ...found, ...copied(outcome, format, limits) };
    const origin = {
      place: `${document.name}:${found.range.start.line + 1}`,
      code: source.slice(span.start, span.end),
      run: outcome.run ?? 0,
    };
    return { ...found, text: resultDocument(origin, outcome, limits) };
  });
}

/** A sentence to append, on the syntax error that may be why nothing was found at a place. */
export function syntaxNote({ program, text }: OpenDocument, range: Range): string {
  const errors = program?.errors ?? [];
  const error = errors.findLast(({ start }) => text.positionAt(start).line <= range.end.line) ?? errors[0];
  return error ? ` Line ${text.positionAt(error.start).line + 1} has a syntax error: ${error.message}` : '';
}
