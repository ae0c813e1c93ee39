/** Times the product beside real Groovy ($GROOVY) in one run. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from '../test/cli/run';
import { CASES, ROOT } from '../test/oracle/folders';
import { parseJsonLines } from '../test/oracle/json-lines';
import { denseLibrary, jenkinsLibrary, ordersJson, ordersScript } from './generated';
import { editToHintsMs, env, median, orMissed, report, time, withServer } from './measure';

const GROOVY = process.env.GROOVY ?? 'groovy';
const WORKLOADS = join(CASES, 'scripts/workloads');
const LIBRARY_MS = 50;

/** A large workload has its size in its name. */
const isLarge = (file: string) => /\d/.test(file);

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

/** Giving up early would be fast too. */
function previewWhole(folder: string, file: string): void {
  const { result } = JSON.parse(run(folder, process.execPath, CLI, '--json', file));
  if (result.text === undefined || result.status === 'partial') throw new Error(`${file}: ${result.reason}`);
}

function compare(file: string, ours: number, peer: number, least: number): void {
  const figure = `${file}: ${ours.toFixed(1)} ms, Groovy ${peer.toFixed(1)} ms, ${(peer / ours).toFixed(2)}x`;
  report(figure, `${least}x`, peer / ours >= least);
}

/** A whole process on the typical script. */
export async function cold(least = 10): Promise<void> {
  const file = 'typical.groovy';
  const ours = median(await time(9, () => previewWhole(WORKLOADS, file)));
  compare(file, ours, median(await time(3, () => run(WORKLOADS, GROOVY, file))), least);
}

/** From an edit to its hints, against a resident, warmed-up JVM. */
export const warm = (least = 5, leastLarge = 1) =>
  compareWarm(WORKLOADS, (file) => (isLarge(file) ? leastLarge : least));

/** The same for classes, regular expressions and a 10 MB JSON file; and a Jenkins library, which Groovy can't run. */
export async function varied(least = 1): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'groovy-preview-bench-'));
  try {
    cpSync(join(ROOT, 'bench/workloads'), folder, { recursive: true });
    writeFileSync(join(folder, 'orders.json'), ordersJson(10));
    writeFileSync(join(folder, 'json-10mb.groovy'), ordersScript('orders.json'));
    await compareWarm(folder, () => least);
    for (const [what, generate] of Object.entries({ library: jenkinsLibrary, 'dense library': denseLibrary })) {
      const ms = await withServer(folder, (client) => editToHintsMs(client, 'library.groovy', generate(2000), 60));
      report(`a Jenkins ${what} of 2,000 lines: ${ms.toFixed(1)} ms`, `${LIBRARY_MS} ms`, ms < LIBRARY_MS);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function compareWarm(folder: string, leastFor: (file: string) => number): Promise<void> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.groovy'));
  const peers = parseJsonLines<{ file: string; ms: number }>(
    run(folder, GROOVY, join(ROOT, 'bench/Peer.groovy'), ...files),
  );
  await withServer(folder, async (client) => {
    const measure = async (file: string, peerMs: number) => {
      previewWhole(folder, file);
      const source = readFileSync(join(folder, file), 'utf8');
      compare(file, await editToHintsMs(client, file, source, isLarge(file) ? 10 : 80), peerMs, leastFor(file));
    };
    for (const { file, ms } of peers) await orMissed(measure(file, ms));
  });
}
