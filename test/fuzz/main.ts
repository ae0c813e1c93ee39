/** `npm run fuzz -- [--count N] [--seed S] [--prefixes]` */
import { parseArgs } from 'node:util';
import { createContext, Script } from 'node:vm';
import { Random } from '../differential/random';
import { command } from '../oracle/command';
import { faultIn } from './check';
import { mutantsOf, prefixesOf, seeds } from './inputs';

/** Far beyond the budget that `faultIn` grants. */
const HANG_MS = 1500;
const GIVE_UP_MS = 20_000;

const context = createContext({ faultIn, source: '' });
const attempt = new Script('faultIn(source)');

/** The clock also counts a busy machine's waiting, so a hang is judged by the time that an input computes. */
function faultOrHangIn(source: string): string | undefined {
  const start = process.cpuUsage();
  context.source = source;
  try {
    // Only a script's timeout can end a loop that never looks at the budget.
    const fault = attempt.runInContext(context, { timeout: GIVE_UP_MS }) as string | undefined;
    const ms = process.cpuUsage(start).user / 1000;
    return fault ?? (ms > HANG_MS ? `hang\nfor ${ms} ms` : undefined);
  } catch (error) {
    return `hang\n${String(error)} on ${source.length} characters`;
  }
}

command(() => {
  const text = (fallback: string) => ({ type: 'string', default: fallback }) as const;
  const { values } = parseArgs({ options: { count: text('20000'), seed: text('1'), prefixes: { type: 'boolean' } } });
  const inputs = values.prefixes
    ? prefixesOf(seeds())
    : mutantsOf(seeds(), Number(values.count), new Random(Number(values.seed)));
  const kinds = new Set<string>();
  let [tried, faulty] = [0, 0];
  for (const source of inputs) {
    const fault = faultOrHangIn(source);
    tried++;
    if (fault === undefined) continue;
    faulty++;
    const kind = fault.split('\n', 2)[1] ?? fault;
    if (!kinds.has(kind)) console.log(`${JSON.stringify(source)}\n${fault.split('\n', 4).join('\n')}\n`);
    kinds.add(kind);
  }
  console.log(`${tried} inputs: ${faulty} with a fault, of ${kinds.size} kinds`);
  return faulty === 0;
});
