/** Chooses the run of a chain that is inside a loop, a closure or a method. */
import type { Chain } from '../messages';
import { send } from './host';
import { figure } from './text';

const pick = (run?: number) => send({ kind: 'pick', run });

export function RunPicker({ chain: { runs, isPicked } }: { chain: Chain }) {
  return (
    <div class="runs" role="group" aria-label="Runs">
      {runs && <Choices {...runs} />}
      {isPicked && (
        <button class="link" title="Show the first run again, here and in the hints" onClick={() => pick()}>
          Reset
        </button>
      )}
    </div>
  );
}

function Choices({ count, shown, listed }: NonNullable<Chain['runs']>) {
  const choose = (run: number) => Number.isInteger(run) && run >= 0 && run < count && pick(run);
  const current = shown ?? -1;
  // A disabled button would lose the keyboard on the first or the last run.
  const stepper = (label: string, sign: string, run: number) => (
    <button aria-label={label} title={label} aria-disabled={run < 0 || run >= count} onClick={() => choose(run)}>
      {sign}
    </button>
  );
  return (
    <>
      {stepper('Previous run', '‹', current - 1)}
      <select aria-label="Run" value={current} onChange={({ currentTarget }) => choose(Number(currentTarget.value))}>
        {shown === undefined && <option value={-1}>Not in the picked run</option>}
        {listed.map(({ run, inputs }) => (
          <option key={run} value={run}>
            {`Run ${figure(run + 1)} of ${figure(count)}${inputs && `: ${inputs}`}`}
          </option>
        ))}
      </select>
      {stepper('Next run', '›', current + 1)}
      {listed.length < count && (
        <input
          type="number"
          aria-label="Go to run"
          placeholder="Go to run"
          min={1}
          max={count}
          onChange={({ currentTarget }) => choose(currentTarget.valueAsNumber - 1)}
        />
      )}
    </>
  );
}
