import { chargeText } from '../../../values/heap';
import { Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { interpolated } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { Any, Char, Closure, instanceParam, Int, Str, Text, written } from '../../params';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../../table';

export class StringWriter extends Mutable {
  private text = '';

  get type(): GClass {
    return classNamed('java.io.StringWriter');
  }

  write(text: string): this {
    chargeText(this.text.length + text.length);
    this.writing();
    this.text += text;
    return this;
  }

  override javaText(): string {
    this.reading();
    return this.text;
  }

  override save(): () => void {
    const { text } = this;
    return () => void (this.text = text);
  }
}

/** A Writer that the method writes to. */
export const Writer = written(instanceParam('java.io.Writer', StringWriter));

export const textToWrite = (value: Value): string =>
  typeof value === 'object' && value?.active ? unsupported(`writing a ${value.type.simpleName}`) : interpolated(value);

export const stringWriters: Table[] = [
  staticsOn('java.io.StringWriter', { new: overload([], () => new StringWriter()) }),
  methodsOn(instanceParam('java.io.StringWriter', StringWriter), {
    write: [
      mutator([Str], (_, self, text) => void self.write(text)),
      mutator([Int], (_, self, code) => void self.write(String.fromCharCode(code))),
    ],
    append: [
      mutator([Text], (_, self, text) => self.write(text)),
      mutator([Char], (_, self, character) => self.write(character.javaText())),
    ],
    leftShift: mutator([Any], (_, self, value) => self.write(textToWrite(value))),
    withWriter: overload([Closure], (_, self, action) => action.call(self)),
    flush: overload([], () => null),
    close: overload([], () => null),
  }),
];
