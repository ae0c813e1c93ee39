/** `MessageFormat.format` with plain places such as `{0}`. */
import { charge } from '../../../values/heap';
import { isNumeric } from '../../../values/numbers/number';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { classNamed, isInstance } from '../../../values/types';
import { known } from '../../../values/unknown';
import { fn } from '../../entries';
import { Any, rest, Str } from '../../params';
import { staticsOn } from '../../table';
import { extend } from '../cost';
import { US_SYMBOLS } from '../locale';
import { formatDecimal, GENERAL, layoutOf } from './decimal-layout';

function textOf(value: Value): string {
  if (isNumeric(value)) return formatDecimal(value, layoutOf(GENERAL), 'HALF_EVEN', US_SYMBOLS);
  const isSpecial = ['java.util.Date', 'java.lang.Number'].some((name) => isInstance(value, classNamed(name)));
  return isSpecial ? unsupported('this argument of a MessageFormat') : javaText(value);
}

/** An apostrophe starts or ends quoted text, and two stand for one. */
function format(pattern: string, args: Value[]): string {
  let [text, isQuoted] = ['', false];
  for (const [token, place] of pattern.matchAll(/''?|\{(0|[1-9]\d{0,2})\}|\{|[^'{]+/g)) {
    charge(1);
    if (token === "'") isQuoted = !isQuoted;
    else if (token === "''") text += "'";
    else if (token === '{' && !isQuoted) unsupported('this place in a MessageFormat');
    else text = extend(text, !isQuoted && Number(place) < args.length ? textOf(known(args[Number(place)]!)) : token);
  }
  return text;
}

export const messageFormats = staticsOn('java.text.MessageFormat', { format: fn([Str, rest(Any)], format) });
