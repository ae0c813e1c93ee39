/** Processes as Linux's /proc shows them. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const HAS_PROC = existsSync('/proc/self/stat');

const TICK_MS = 10;

/** Empty once the process has gone. */
function read(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** The fields after the program's name, which may hold spaces. */
const fieldsOf = (pid: number) =>
  read(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ');

/** One that has ended, but that nobody has waited for, does not count. */
export const isRunning = (pid: number) => /^[^ZX]/.test(fieldsOf(pid)[0] ?? '');

export function childrenOf(parent: number): number[] {
  const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  return pids.filter((pid) => Number(fieldsOf(pid)[1]) === parent && isRunning(pid));
}

const descendantsOf = (parent: number): number[] => childrenOf(parent).flatMap((pid) => [pid, ...descendantsOf(pid)]);

/** The processes below one that run a bundle of ours. */
export const runnersOf = (bundle: string, ancestor: number) =>
  descendantsOf(ancestor).filter((pid) => read(pid, 'cmdline').includes(bundle));

export const sandboxesOf = (parent: number) => runnersOf('sandbox.js', parent);

export function cpuMs(pid: number): number {
  const fields = fieldsOf(pid);
  return (Number(fields[11] ?? 0) + Number(fields[12] ?? 0)) * TICK_MS;
}

/** `Rss` counts all resident pages, `Pss` divides shared ones among their users, and `VmHWM` is the peak of `Rss`. */
export function memoryMb(pid: number, measure: 'Rss' | 'Pss' | 'VmHWM'): number {
  const text = read(pid, measure === 'VmHWM' ? 'status' : 'smaps_rollup');
  return Number(new RegExp(`^${measure}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0) / 1024;
}
