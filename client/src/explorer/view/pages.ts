/** Fetches the pages of the rows that are rendered. */
import { useEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import type { Answer, Queries, Window } from '../../../../server/src/features/explorer/model';
import { ask } from './host';
import type { Viewport } from './viewport';

const PAGE_SIZE = 100;
/** Pages further than this from the view are let go. */
const KEPT_PAGES = 10;

type Paged = 'flow' | 'tree' | 'table';
type RowOf<Kind extends Paged> = Answer<Kind>['rows'][number];

export function usePages<Kind extends Paged>(
  id: number,
  kind: Kind,
  params: Omit<Queries[Kind]['params'], keyof Window>,
  { rendered: { from, to } }: Viewport,
) {
  const key = JSON.stringify([id, params]);
  /** A page that is on its way is undefined. */
  const pages = useMemo(() => new Map<number, Answer<Kind> | undefined>(), [key]);
  const wanted = useRef(pages);
  wanted.current = pages;
  // The earlier pages stay in view until a new one has come, so that an edit does not flicker.
  const [shown, show] = useReducer(
    (_: { pages: typeof pages; latest?: Answer<Kind> }, latest: Answer<Kind>) => ({ pages: wanted.current, latest }),
    { pages },
  );
  const [firstPage, lastPage] = [Math.floor(from / PAGE_SIZE), Math.floor(to / PAGE_SIZE)];

  useEffect(() => {
    for (const page of pages.keys()) if (Math.abs(page - firstPage) > KEPT_PAGES) pages.delete(page);
    for (let page = firstPage; page <= lastPage; page++) {
      if (pages.has(page)) continue;
      pages.set(page, undefined);
      const window = { from: page * PAGE_SIZE, count: PAGE_SIZE };
      void ask(id, kind, { ...params, ...window } as Queries[Kind]['params']).then((answer) => {
        if (!answer) return void pages.delete(page);
        pages.set(page, answer);
        if (wanted.current === pages) show(answer);
      });
    }
  }, [pages, firstPage, lastPage]);

  const rowAt = (index: number): RowOf<Kind> | undefined =>
    shown.pages.get(Math.floor(index / PAGE_SIZE))?.rows[index % PAGE_SIZE];
  const rows = new Map<number, RowOf<Kind>>();
  for (let index = from; index < to; index++) {
    const row = rowAt(index);
    if (row) rows.set(index, row);
  }
  return { rows, rowAt, latest: shown.latest, total: shown.latest?.total ?? 0 };
}
