/** The stage that is opened: a tree or a table, and the buttons that copy it. */
import { useState } from 'preact/hooks';
import type { Arrangement, Format } from '../../../../server/src/features/explorer/model';
import { type Chain, FORMAT_NAMES } from '../messages';
import { send } from './host';
import { Notes } from './notes';
import type { Selection } from './selection';
import { Table } from './table';
import { Tree } from './tree';

export interface DetailProps {
  chain: Chain;
  stage: number;
  selection: Selection;
}

export function Detail(props: DetailProps) {
  const { chain, stage } = props;
  const heading = chain.stages[stage]!;
  const [wantsTable, setWantsTable] = useState<boolean>();
  const [arrangement, arrange] = useState<Arrangement>({});
  const isTable = heading.shape !== 'single' && (wantsTable ?? heading.shape === 'table');
  const copy = (format: Format) => send({ kind: 'copy', params: { stage, format, ...(isTable && arrangement) } });
  return (
    <section class="detail" aria-label={`Value of ${heading.code}`}>
      <div class="bar">
        {heading.shape !== 'single' && (
          <div class="switch" role="group" aria-label="Show as">
            <button aria-pressed={!isTable} onClick={() => setWantsTable(false)}>
              Tree
            </button>
            <button aria-pressed={isTable} onClick={() => setWantsTable(true)}>
              Table
            </button>
          </div>
        )}
        {isTable && (
          <input
            type="search"
            aria-label="Filter rows"
            placeholder="Filter"
            value={arrangement.filter ?? ''}
            onInput={({ currentTarget }) => arrange({ ...arrangement, filter: currentTarget.value })}
          />
        )}
        <div class="copy" role="group" aria-label="Copy">
          <span aria-hidden="true">Copy as</span>
          {(Object.keys(FORMAT_NAMES) as Format[]).map((format) => (
            <button key={format} aria-label={`Copy as ${FORMAT_NAMES[format]}`} onClick={() => copy(format)}>
              {FORMAT_NAMES[format]}
            </button>
          ))}
        </div>
      </div>
      <Notes heading={heading} />
      {isTable ? <Table {...props} arrangement={arrangement} arrange={arrange} /> : <Tree {...props} />}
    </section>
  );
}
