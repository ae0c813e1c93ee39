/** What the extension and the explorer's view say to each other. */
import type { Answer, Format, Overview, Queries, Query } from '../../../server/src/features/explorer/model';

export const FORMAT_NAMES: Record<Format, string> = {
  groovy: 'Groovy',
  json: 'JSON',
  csv: 'CSV',
  markdown: 'Markdown',
};

export interface Chain extends Overview {
  /** Names its trace in queries. */
  id: number;
  /** Counts the chains that were shown. An edit keeps it, so that the view keeps its place. */
  serial: number;
  /** `tour.groovy:12` */
  place: string;
  isPicked: boolean;
}

export interface Shown {
  chain?: Chain;
  /** Why there is no chain, or why the one shown is out of date. */
  notice?: string;
  /** The stage that the cursor has moved to. */
  stage?: number;
}

export type ToView =
  ({ kind: 'show' } & Shown) | { kind: 'busy' } | { kind: 'answer'; ticket: number; answer: Answer | undefined };

/** Places are named by their index in the overview, so the view can't have any other opened. */
export type FromView =
  | { kind: 'ready' }
  | { kind: 'ask'; ticket: number; id: number; query: Query }
  | { kind: 'copy'; params: Queries['copy']['params'] }
  | { kind: 'pick'; run?: number }
  | { kind: 'revealStage'; stage: number }
  | { kind: 'revealAssumption'; assumption: number }
  | { kind: 'addSample'; label: string };
