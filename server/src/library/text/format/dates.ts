/** Formatter's `%t` conversions, as patterns for the date formats. */
import { Thrown } from '../../../values/errors';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { classNamed, isInstance } from '../../../values/types';
import type { Run } from '../../run';
import { Locale } from '../locale';

const PATTERNS = new Map(
  Object.entries({
    ...{ H: 'HH', I: 'hh', k: 'H', l: 'h', M: 'mm', S: 'ss', L: 'SSS', R: 'HH:mm', T: 'HH:mm:ss', r: 'hh:mm:ss a' },
    ...{ B: 'MMMM', b: 'MMM', h: 'MMM', A: 'EEEE', a: 'EEE', Y: 'yyyy', y: 'yy', j: 'DDD', m: 'MM', d: 'dd', e: 'd' },
    ...{ D: 'MM/dd/yy', F: 'yyyy-MM-dd' },
  }),
);

export function formatDate(run: Run, field: string, value: Value): string {
  const pattern = PATTERNS.get(field);
  const isDate = isInstance(value, classNamed('java.util.Date'));
  if (pattern && (isDate || isInstance(value, classNamed('java.time.temporal.TemporalAccessor')))) {
    const english = new Locale('en', 'US');
    const formatter = isDate
      ? run.construct(classNamed('java.text.SimpleDateFormat'), pattern, english)
      : run.invoke(classNamed('java.time.format.DateTimeFormatter'), 'ofPattern', pattern, english);
    try {
      return javaText(run.invoke(formatter, 'format', value));
    } catch (thrown) {
      if (!(thrown instanceof Thrown)) throw thrown;
    }
  }
  return unsupported(`the format %t${field} of this value`);
}
