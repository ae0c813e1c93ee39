/** `String.format` and the methods built on it. */
import { GCharacter } from '../../../values/character';
import { GArray } from '../../../values/collections/array';
import { GList } from '../../../values/collections/collection';
import { visibleHash } from '../../../values/equality';
import { nullPointer } from '../../../values/errors';
import { SmallNumber } from '../../../values/numbers/small';
import { contentOf, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { classNamed, isInstance, typeOf } from '../../../values/types';
import { known } from '../../../values/unknown';
import { isCodePoint } from '../../numbers/unicode';
import { itemsOf } from '../../iterables/items';
import { Any, rest, Str } from '../../params';
import type { Run } from '../../run';
import { methodsOn, overload, staticsOn, type Table } from '../../table';
import { extend, repeat } from '../cost';
import { AnyLocale, type Locale, US_SYMBOLS } from '../locale';
import { STRINGS } from '../params';
import { formatDate } from './dates';
import { formatFraction, formatWhole } from './numbers';
import { formatError, partsOf, rejectFlags, type Specifier, textOf } from './specifier';

type Arguments = readonly Value[] | null;

function formatCharacter(value: Value): string | undefined {
  if (value instanceof GCharacter) return value.javaText();
  const code = value instanceof SmallNumber ? value.value : value;
  if (typeof code !== 'number') return undefined;
  if (isCodePoint(code)) return String.fromCodePoint(code);
  return formatError('IllegalFormatCodePoint', `Code point = 0x${(code >>> 0).toString(16)}`);
}

function convert(run: Run, specifier: Specifier, value: Value, locale: Locale | undefined): string | undefined {
  const { conversion, precision } = specifier;
  if (conversion === 's') {
    if (typeof value === 'object' && isInstance(value, classNamed('java.util.Formattable')))
      unsupported('a Formattable');
    rejectFlags(specifier, '#');
    return javaText(value).slice(0, precision);
  }
  if (conversion === 'b') return `${value !== null && value !== false}`.slice(0, precision);
  if (value === null) return 'null'.slice(0, precision);
  if (conversion === 'h') return (visibleHash(value) >>> 0).toString(16).slice(0, precision);
  if (conversion === 'c') return formatCharacter(value);
  if (conversion === 't') {
    return locale && locale.language !== 'en'
      ? unsupported('dates in this locale')
      : formatDate(run, specifier.field!, value);
  }
  return ('dox'.includes(conversion) ? formatWhole : formatFraction)(
    specifier,
    value,
    () => locale?.symbols ?? US_SYMBOLS,
  );
}

function justified({ flags, width = 0 }: Specifier, text: string): string {
  if (text.length >= width) return text;
  const spaces = repeat(' ', width - text.length);
  return flags.includes('-') ? text + spaces : spaces + text;
}

/** Hands over the text piece by piece, since `printf` prints what comes before an argument that fails. */
export function write(
  run: Run,
  template: string,
  args: Arguments,
  locale: Locale | undefined,
  emit: (piece: string) => void,
): void {
  let [next, latest] = [0, -1];
  for (const part of partsOf(template)) {
    if (typeof part === 'string') emit(part);
    else if (part.conversion === 'n') emit('\n');
    else if (part.conversion === '%') emit(justified(part, '%'));
    else {
      if (part.index >= 0) latest = part.index === 0 ? next++ : part.index - 1;
      if (latest < 0 || (args && latest >= args.length))
        formatError('MissingFormatArgument', `Format specifier '${textOf(part)}'`);
      const value = args && known(args[latest]!);
      const text =
        convert(run, part, value, locale) ??
        formatError('IllegalFormatConversion', `${part.conversion} != ${typeOf(value).name}`);
      if (part.isUpperCase) locale?.requirePlainCase();
      emit(justified(part, part.isUpperCase ? text.toUpperCase() : text));
    }
  }
}

function format(run: Run, template: string, args: Arguments, locale?: Locale): string {
  let text = '';
  write(run, template, args, locale, (piece) => (text = extend(text, piece)));
  return text;
}

/** Groovy's own methods spread a lone list or array. */
export function sprintf(run: Run, template: string, only: Value): string {
  if (only === null) return nullPointer('Cannot invoke "Object.getClass()" because "arg" is null');
  const list = contentOf(only);
  return format(run, template, list instanceof GList ? list.toArray() : only instanceof GArray ? only.items : [only]);
}

/** Java takes a lone null for no array at all, and then every argument is null. A lone array gives its items. */
const alone = (only: Value): Arguments => (only === null ? null : only instanceof GArray ? itemsOf(only) : [only]);

export const formatting: Table[] = [
  staticsOn('java.lang.String', {
    format: [
      overload([Str, Any], (run, _, template, only) => format(run, template, alone(only))),
      overload([Str, rest(Any)], (run, _, template, args) => format(run, template, args)),
      overload([AnyLocale, Str, Any], (run, _, locale, template, only) => format(run, template, alone(only), locale)),
      overload([AnyLocale, Str, rest(Any)], (run, _, locale, template, args) => format(run, template, args, locale)),
    ],
  }),
  methodsOn(STRINGS, {
    formatted: [overload([Any], (run, self, only) => format(run, self, alone(only))), overload([rest(Any)], format)],
  }),
  methodsOn(Any, {
    sprintf: [
      overload([Str, Any], (run, _, template, only) => sprintf(run, template, only)),
      overload([Str, rest(Any)], (run, _, template, args) => format(run, template, args)),
    ],
    printf: [
      overload([Str, Any], (run, _, template, only) => run.print(sprintf(run, template, only))),
      overload([Str, rest(Any)], (run, _, template, args) =>
        write(run, template, args, undefined, (piece) => run.print(piece)),
      ),
    ],
  }),
];
