/** Adding and taking off what surrounds a text. */
import { intValue } from '../../values/numbers/convert';
import { arithmeticError } from '../../values/numbers/rounding';
import { pure } from '../entries';
import { Num, Text } from '../params';
import { methodsOn, overload, type Table } from '../table';
import { repeat } from './cost';
import { STRINGS } from './params';
import { isBlank, strip, stripLeading, stripTrailing, trim } from './whitespace';

function filling(filler: string, length: number): string {
  return filler === ''
    ? arithmeticError('/ by zero')
    : repeat(filler, Math.ceil(length / filler.length)).slice(0, length);
}

/** `leftShare` says how much of what is missing goes before the text. */
function padded(leftShare: (missing: number) => number) {
  const pad = (text: string, width: number, filler: string): string => {
    const missing = width - text.length;
    if (missing <= 0) return text;
    return filling(filler, leftShare(missing)) + text + filling(filler, missing - leftShare(missing));
  };
  return [
    pure([Num], (self: string, width) => pad(self, intValue(width), ' ')),
    pure([Num, Text], (self: string, width, filler) => pad(self, intValue(width), filler)),
  ];
}

export const padding: Table[] = [
  methodsOn(Text, {
    padLeft: padded((missing) => missing),
    padRight: padded(() => 0),
    center: padded((missing) => missing >> 1),
    isBlank: pure([], isBlank),
    isAllWhitespace: pure([], isBlank),
  }),
  methodsOn(STRINGS, {
    trim: overload([], (_, self) => trim(self)),
    strip: pure([], strip),
    stripLeading: pure([], stripLeading),
    stripTrailing: pure([], stripTrailing),
  }),
];
