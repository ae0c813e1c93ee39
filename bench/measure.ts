/** What the benchmark's modes share. */
import { type Client, connect } from '../test/limits/lsp-client';

/** Loading extra certificates doubles Node's start-up, and has nothing to do with the product. */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1]!;

/** The milliseconds of each round. Rounds count from 1. */
export async function time(rounds: number, work: (round: number) => unknown): Promise<number[]> {
  const times = [];
  for (let round = 1; round <= rounds; round++) {
    const start = performance.now();
    await work(round);
    times.push(performance.now() - start);
  }
  return times;
}

/** Changes the document so that no cache can answer, and checks that its last line was evaluated. */
export async function edit(
  client: Client,
  file: string,
  source: string,
  round: number,
  isChecked = true,
): Promise<void> {
  client.write(file, `def edit = ${round}\n${source.trimEnd()}\ndef last = [edit].collect { it }\n`);
  const shown = await client.hints(file);
  if (!isChecked) return;
  const stopped = shown.find((label) => label.trimStart().startsWith('…'));
  if (stopped ?? !shown.at(-1)?.includes(`⇒ [${round}]`)) throw new Error(`${file}: ${stopped ?? shown.at(-1)}`);
}

/** From an edit to its hints. The first half of the rounds warms up, and may hit the time limit. */
export async function editToHintsMs(client: Client, file: string, source: string, rounds: number): Promise<number> {
  return median(
    (await time(rounds, (round) => edit(client, file, source, round, round > rounds >> 1))).slice(rounds >> 1),
  );
}

export async function withServer<Result>(root: string, work: (client: Client) => Promise<Result>): Promise<Result> {
  const client = await connect(root, env);
  try {
    return await work(client);
  } finally {
    client.stop();
  }
}

/** Prints a figure, and makes the benchmark fail if it misses its target. */
export function report(figure: string, target: string, isMet: boolean): void {
  console.log(`${isMet ? 'met   ' : 'MISSED'}  ${figure} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

/** A workload that can't be measured misses its target, and the others go on. */
export const orMissed = (measuring: Promise<unknown>) =>
  measuring.catch((error: Error) => report(error.message, 'it is evaluated', false));
