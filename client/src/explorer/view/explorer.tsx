/** One chain: its stages side by side, and one of them opened below. */
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Chain } from '../messages';
import { Assumptions } from './assumptions';
import { Detail } from './detail';
import { Flow } from './flow';
import { send } from './host';
import { RunPicker } from './run-picker';
import { useSelection } from './selection';
import { classes } from './text';

interface Props {
  chain: Chain;
  /** The stage that the editor's cursor has moved to. */
  cursor: number | undefined;
  isStale: boolean;
}

export function Explorer({ chain, cursor, isStale }: Props) {
  const selection = useSelection(chain);
  const [chosen, open] = useState(cursor);
  useLayoutEffect(() => void (cursor !== undefined && open(cursor)), [cursor]);
  const last = Math.max(
    chain.stages.findLastIndex(({ shape }) => shape),
    0,
  );
  const opened = chosen !== undefined && chain.stages[chosen]?.shape ? chosen : last;
  return (
    <div class={classes('explorer', isStale && 'stale')}>
      <header class="bar">
        <button class="link" title="Show in the editor" onClick={() => send({ kind: 'revealStage', stage: opened })}>
          {chain.place}
        </button>
        <RunPicker chain={chain} />
      </header>
      <Assumptions assumptions={chain.assumptions} />
      <Flow chain={chain} selection={selection} opened={opened} open={open} />
      {chain.stages[opened]?.shape && <Detail key={opened} chain={chain} stage={opened} selection={selection} />}
    </div>
  );
}
