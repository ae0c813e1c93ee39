/** The view's line to the extension. */
import type { Answer, Queries, Query } from '../../../../server/src/features/explorer/model';
import type { FromView, ToView } from '../messages';

const api = acquireVsCodeApi();
const waiting = new Map<number, (answer: Answer | undefined) => void>();
let tickets = 0;

export function send(message: FromView): void {
  api.postMessage(message);
}

/** Undefined once the trace has been replaced. */
export function ask<Kind extends keyof Queries>(id: number, kind: Kind, params: Queries[Kind]['params']) {
  const ticket = ++tickets;
  send({ kind: 'ask', ticket, id, query: { kind, ...params } as Query });
  return new Promise((resolve) => waiting.set(ticket, resolve)) as Promise<Answer<Kind> | undefined>;
}

export function listen(listener: (message: Exclude<ToView, { kind: 'answer' }>) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToView>) => {
    if (data.kind !== 'answer') return listener(data);
    waiting.get(data.ticket)?.(data.answer);
    waiting.delete(data.ticket);
  });
  send({ kind: 'ready' });
}
