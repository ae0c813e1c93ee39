import { GArray } from '../../values/collections/array';
import { nullPointer } from '../../values/errors';
import { GString } from '../../values/gstring';
import { chargeItems } from '../../values/heap';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { OBJECT, STRING } from '../../values/types';
import { known } from '../../values/unknown';
import { Writer } from '../data/io/string-writer';
import { fn, pure } from '../entries';
import { Any, instanceParam, Int, ObjectArray, Str } from '../params';
import { methodsOn, staticsOn, type Table } from '../table';
import { concat } from './cost';
import { AnyGString } from './params';

/** The text after the last value joins the text before the next. */
function plus(left: GString, right: GString): GString {
  chargeItems(left.values.length + right.values.length);
  const ending = left.strings[left.values.length] ?? '';
  const strings = [
    ...left.strings.slice(0, left.values.length),
    concat(ending, right.strings[0] ?? ''),
    ...right.strings.slice(1),
  ];
  return new GString(strings, [...left.values, ...right.values]);
}

/** Writing to one of Groovy's arrays changes the GString, which ours can't follow. */
class Parts extends GArray {
  override writing(): void {
    unsupported('changing the parts of a GString');
  }
}

function copyOf(items: readonly Value[]): Value[] {
  chargeItems(items.length);
  return [...items];
}

function construct(values: GArray, strings: GArray): GString {
  const pieces = strings.items.map(known).filter((piece) => typeof piece === 'string');
  const isRegular = pieces.length === strings.size && [0, 1].includes(pieces.length - values.size);
  return isRegular ? new GString(pieces, copyOf(values.items)) : unsupported('a GString whose parts do not alternate');
}

export const gstrings: Table[] = [
  methodsOn(AnyGString, {
    plus: [pure([AnyGString], plus), pure([Str], (self, text) => plus(self, new GString([text], [])))],
    getStrings: pure([], (self) => new Parts(STRING, copyOf(self.strings))),
    getValues: pure([], (self) => new Parts(OBJECT, copyOf(self.values))),
    writeTo: pure([Writer], (self, writer) => writer.write(self.javaText())),
    compareTo: pure([Any], (self, other) => (other === null ? nullPointer() : self.compareTo(other))),
    getValueCount: pure([], (self) => self.values.length),
    getValue: pure([Int], (self, index) => new GArray(OBJECT, copyOf(self.values)).get(index)),
  }),
  staticsOn('org.codehaus.groovy.runtime.GStringImpl', {
    new: fn([ObjectArray, instanceParam('java.lang.String[]', GArray)], construct),
  }),
];
