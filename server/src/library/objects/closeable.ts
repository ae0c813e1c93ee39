import type { GClosure } from '../../values/closure';
import { Thrown } from '../../values/errors';
import type { Value } from '../../values/object';
import { Closure, param } from '../params';
import type { Run } from '../run';
import { executor, methodsOn } from '../table';

/** An exception of the closure's wins over one from `close`. */
function withCloseable(run: Run, resource: Value, action: GClosure): Value {
  let result: Value;
  try {
    result = action.call(resource);
  } catch (thrown) {
    if (thrown instanceof Thrown) closeAfter(run, resource, thrown);
    throw thrown;
  }
  run.invoke(resource, 'close');
  return result;
}

function closeAfter(run: Run, resource: Value, { exception }: Thrown): void {
  try {
    run.invoke(resource, 'close');
  } catch (thrown) {
    if (!(thrown instanceof Thrown)) throw thrown;
    run.invoke(exception, 'addSuppressed', thrown.exception);
  }
}

export const closeable = methodsOn(
  param('java.lang.AutoCloseable', (value) => value),
  { withCloseable: executor([Closure], withCloseable) },
);
