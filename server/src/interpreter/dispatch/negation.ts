/** For a missing `negative`, `-x` throws a subclass of the usual exception. The first call that it leaves replaces it. */
import { GThrowable, Thrown } from '../../values/errors';
import type { Value } from '../../values/object';
import { classNamed, declareClass, GClass } from '../../values/types';
import type { Action } from '../frame';
import type { CallSite } from './call-site';

const MISSING_METHOD = 'groovy.lang.MissingMethodException';
const STACKLESS = 'org.codehaus.groovy.runtime.metaclass.MissingMethodExceptionNoStack';

function exchanged(thrown: unknown, from: string, to: GClass): unknown {
  if (!(thrown instanceof Thrown) || thrown.constructor !== Thrown) return thrown;
  const { exception, span } = thrown;
  if (!(exception instanceof GThrowable) || exception.type.name !== from) return thrown;
  const { message, cause, summary, sought } = exception;
  return Object.assign(new Thrown(new GThrowable(to, message, cause, summary, sought)), { span });
}

export function callNegative(site: CallSite, operand: Value): Value {
  try {
    return site.call(operand, []);
  } catch (thrown) {
    if (!(thrown instanceof Thrown) || operand instanceof GClass || site.find(operand, [])) throw thrown;
    throw exchanged(thrown, MISSING_METHOD, declareClass(STACKLESS, MISSING_METHOD));
  }
}

/** For a body that negates something. */
export function withUsualException(body: Action): Action {
  return (frame) => {
    try {
      return body(frame);
    } catch (thrown) {
      throw exchanged(thrown, STACKLESS, classNamed(MISSING_METHOD));
    }
  };
}
