/** `npm run fuzz -- [--count N] [--seed S] [--prefixes]` */
import { parseArgs } from 'node:util';
import { Random } from '../differential/random';
import { command } from '../oracle/command';
import { faultIn } from './check';
import { mutantsOf, prefixesOf, seeds } from './inputs';

/** Far beyond the budget that `faultIn` grants. */
const HANG_MS = 1500;

/** The clock also counts a busy machine's waiting, so a slow input runs again against the time that it computes. */
function hangs(source: string): boolean {
  const start = process.cpuUsage();
  faultIn(source);
  return process.cpuUsage(start).user / 1000 > HANG_MS;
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
    const start = performance.now();
    const fault =
      faultIn(source) ?? (performance.now() - start > HANG_MS && hangs(source) ? `hang\nat input ${tried}` : undefined);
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
