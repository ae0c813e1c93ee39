/** Printing and formatting into a StringWriter or a StringBuilder. */
import type { GClosure } from '../../values/closure';
import { Mutable, type Value } from '../../values/object';
import { toText } from '../../values/text';
import { classNamed, type GClass } from '../../values/types';
import { using } from '../data/io/closing';
import { StringWriter, textToWrite, Writer } from '../data/io/string-writer';
import { fn, pure } from '../entries';
import { Any, Bool, Closure, instanceParam, Int, param, rest, Str, Text, written } from '../params';
import type { Run } from '../run';
import { methodsOn, mutator, staticsOn, type Table } from '../table';
import { counted, INDEX, substring } from './bounds';
import { StringBuilder } from './builder';
import { sprintf, write } from './format/format';
import { AnyLocale, type Locale } from './locale';
import { Chars } from './params';

type Sink = StringWriter | StringBuilder;

/** A PrintWriter or a Formatter, which passes text straight on until it is closed. */
class Printer extends Mutable {
  private closed = false;

  constructor(
    private readonly className: string,
    readonly sink: Sink,
    readonly locale?: Locale,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(this.className);
  }

  get isClosed(): boolean {
    this.reading();
    return this.closed;
  }

  close(): void {
    this.writing();
    this.closed = true;
  }

  override save(): () => void {
    const { closed } = this;
    return () => void (this.closed = closed);
  }

  override javaText(): string {
    return this.className === FORMATTER ? this.sink.javaText() : super.javaText();
  }

  override storage(): Mutable {
    return this.sink;
  }

  override parts(): Iterable<Value> {
    return [this.sink];
  }
}

const FORMATTER = 'java.util.Formatter';
const PRINT_WRITER = 'java.io.PrintWriter';
const GROOVY_PRINT_WRITER = 'groovy.io.GroovyPrintWriter';

function put<Target extends Sink | Printer>(target: Target, text: string): Target {
  if (target instanceof Printer && target.isClosed) return target;
  const sink: Sink = target instanceof Printer ? target.sink : target;
  if (sink instanceof StringBuilder) sink.append(text);
  else sink.write(text);
  return target;
}

function formatInto(run: Run, target: Printer, template: string, args: readonly Value[]): Value {
  write(run, template, args, target.locale, (piece) => put(target, piece));
  return target;
}

type Printable = StringWriter | Printer;

const printing = {
  print: mutator([Any], (_, self: Printable, value) => void put(self, toText(value))),
  printf: mutator([Str, Any], (run, self: Printable, template, only) => void put(self, sprintf(run, template, only))),
  println: [
    mutator([], (_, self: Printable) => void put(self, '\n')),
    mutator([Any], (_, self: Printable, value) => void put(self, `${toText(value)}\n`)),
  ],
};

function withFormatter(sink: Sink, locale: Locale | undefined, action: GClosure): Sink {
  action.call(new Printer(FORMATTER, sink, locale));
  return sink;
}

const withPrinter = (printer: Printer, action: GClosure): Value => using(printer, () => action.call(printer));

const AnySink = param('java.lang.Appendable', (value) =>
  value instanceof StringBuilder || value instanceof StringWriter ? value : undefined,
);
const format = mutator([Str, rest(Any)], formatInto);

export const writers: Table[] = [
  methodsOn(instanceParam('java.io.StringWriter', StringWriter), {
    ...printing,
    write: [
      mutator([Chars], (_, self, text) => void self.write(text)),
      mutator([Str, Int, Int], (_, self, text, offset, count) => void self.write(counted(text, offset, count, INDEX))),
    ],
    append: mutator([Text, Int, Int], (_, self, text, from, to) => self.write(substring(text, from, to))),
    newPrintWriter: pure([], (self) => new Printer(GROOVY_PRINT_WRITER, self)),
    withPrintWriter: mutator([Closure], (_, self, action) =>
      withPrinter(new Printer(GROOVY_PRINT_WRITER, self), action),
    ),
  }),
  staticsOn(PRINT_WRITER, {
    new: [
      fn([Writer], (sink) => new Printer(PRINT_WRITER, sink)),
      fn([Writer, Bool], (sink) => new Printer(PRINT_WRITER, sink)),
    ],
  }),
  methodsOn(instanceParam(PRINT_WRITER, Printer), {
    ...printing,
    printf: [printing.printf, format],
    format,
    write: mutator([Str], (_, self, text) => void put(self, text)),
    append: mutator([Text], (_, self, text) => put(self, text)),
    leftShift: mutator([Any], (_, self, value) => put(self, textToWrite(value))),
    flush: pure([], () => null),
    close: mutator([], (_, self) => self.close()),
    withCloseable: mutator([Closure], (_, self, action) => withPrinter(self, action)),
    withWriter: mutator([Closure], (_, self, action) => withPrinter(self, action)),
  }),
  staticsOn(FORMATTER, {
    new: [
      fn([], () => new Printer(FORMATTER, new StringBuilder(classNamed('java.lang.StringBuilder')))),
      fn([written(AnySink)], (sink) => new Printer(FORMATTER, sink)),
    ],
  }),
  methodsOn(instanceParam(FORMATTER, Printer), { format, out: pure([], (self) => self.sink) }),
  methodsOn(AnySink, {
    withFormatter: [
      mutator([Closure], (_, self, action) => withFormatter(self, undefined, action)),
      mutator([AnyLocale, Closure], (_, self, locale, action) => withFormatter(self, locale, action)),
    ],
  }),
];
