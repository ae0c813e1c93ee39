/** The selected row, and the path through it. */
import { useEffect, useState } from 'preact/hooks';
import type { Stretches } from '../../../../server/src/features/explorer/model';
import type { Chain } from '../messages';
import { ask } from './host';

interface Spot {
  stage: number;
  row: number;
}

export interface Selection {
  spot: Spot | undefined;
  /** For each stage. Until a new one arrives, it is that of the earlier spot. */
  path: Stretches[] | undefined;
  select(spot: Spot | undefined): void;
}

export function useSelection({ id, stages }: Chain): Selection {
  const [chosen, select] = useState<Spot>();
  const [path, setPath] = useState<Stretches[]>();
  // An edit may have taken the row away.
  const spot = chosen && chosen.row < (stages[chosen.stage]?.count ?? 0) ? chosen : undefined;
  useEffect(() => {
    let isCurrent = true;
    if (spot) void ask(id, 'path', spot).then((found) => isCurrent && setPath(found));
    else setPath(undefined);
    return () => void (isCurrent = false);
  }, [id, spot?.stage, spot?.row]);
  return { spot, path: spot && path, select };
}

/** The first row of the stretches that is not before a row. */
export function nextIn(stretches: Stretches | undefined = [], row: number): number | undefined {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretches[middle]![1] <= row) low = middle + 1;
    else high = middle;
  }
  const stretch = stretches[low];
  return stretch && Math.max(stretch[0], row);
}

export const isIn = (stretches: Stretches | undefined, row: number): boolean => nextIn(stretches, row) === row;
