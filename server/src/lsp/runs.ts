/** Requests that change which run of a document is shown. */
import type { Session } from './session';

export function serveRuns(session: Session): void {
  session.onRequest('groovyPreview/pick', ({ textDocument, pick }) => {
    const document = session.document(textDocument);
    if (document && (pick || document.pick)) {
      document.pick = pick && { span: document.spanOf(pick.range), run: pick.run };
      session.rerun([document]);
    }
    return null;
  });
  session.onRequest('groovyPreview/runWithoutTimeLimit', async ({ textDocument }, token) => {
    await session.document(textDocument)?.runWithoutTimeLimit(token);
    session.refreshHints();
    return null;
  });
}
