import { Thrown } from '../../../values/errors';
import type { Value } from '../../../values/object';

/** Closes it after the work, even if that throws. Work that stops at an unknown or a limit has not ended. */
export function using(resource: { close(): void }, work: () => Value): Value {
  try {
    const result = work();
    resource.close();
    return result;
  } catch (thrown) {
    if (thrown instanceof Thrown) resource.close();
    throw thrown;
  }
}
