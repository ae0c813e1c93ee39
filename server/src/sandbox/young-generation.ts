/**
 * V8 grows its young generation whenever enough has survived in all, so a long series of small runs would end at the
 * largest size. Only one large run gains from that size: it halves its time. A V8 without the flag ignores it.
 */
import type * as V8 from 'node:v8';

const FACTORS = { none: 1, usual: 2, eager: 16 };

let current: keyof typeof FACTORS = 'usual';

export function setGrowth(growth: keyof typeof FACTORS): void {
  // Loading the module would slow the first run, which never needs it.
  if (growth !== current)
    (process.getBuiltinModule?.('node:v8') as typeof V8 | undefined)?.setFlagsFromString(
      `--semi-space-growth-factor=${FACTORS[growth]}`,
    );
  current = growth;
}
