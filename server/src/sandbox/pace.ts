/**
 * Tunes V8 to the run in progress. Left alone, it takes a long series of small runs for one large one: it grows the young
 * generation to its largest size, and its optimizer competes with the runs for a core. A V8 without a flag ignores it.
 */
import type * as V8 from 'node:v8';

const FLAGS = {
  small: '--semi-space-growth-factor=1 --interrupt-budget=4000000',
  usual: '--semi-space-growth-factor=2 --interrupt-budget=67584',
  large: '--semi-space-growth-factor=16 --interrupt-budget=67584',
};

export type Pace = keyof typeof FLAGS;

let current: Pace = 'usual';

export const currentPace = (): Pace => current;

export function setPace(pace: Pace): void {
  // Loading the module would slow the first run, which seldom needs it.
  if (pace !== current) (process.getBuiltinModule?.('node:v8') as typeof V8 | undefined)?.setFlagsFromString(FLAGS[pace]);
  current = pace;
}
