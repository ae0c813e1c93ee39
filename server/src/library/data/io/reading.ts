/** Groovy's methods for reading text, which files, paths, streams and readers share. */
import type { GClosure } from '../../../values/closure';
import { ArrayList } from '../../../values/collections/array-list';
import { GIterator } from '../../../values/collections/iterator';
import type { Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass, isInstance } from '../../../values/types';
import { Class, Closure, Int, param, Str } from '../../params';
import type { Run } from '../../run';
import { type Methods, methodsOn, mutator, overload, type Param, staticsOn, type Table } from '../../table';
import { byteArray, Bytes } from './bytes';
import { using } from './closing';
import { CharsetName, decode, UTF_8 } from './decode';
import { AnyInputStream, AnyReader, InputStream, lineStream, Reader, ReadReader, ReadStream } from './inputs';
import { AnyFile, AnyPath, GFile, type Location } from './locations';

const Pattern = param('java.util.regex.Pattern', (value) => value);
const Separators: Param<Value>[] = [Str, Pattern];

/** Gives the result for the last line. */
function visitLines(reader: Reader, visit: (line: string) => Value): Value {
  return using(reader, () => {
    let result: Value = null;
    if (reader.remaining > 0) for (const lines = reader.cursor(); lines.hasNext();) result = visit(lines.next());
    return result;
  });
}

function eachLine(reader: Reader, action: GClosure, first = 1): Value {
  let number = first;
  return visitLines(reader, (line) => (action.arity === 2 ? action.call2(line, number++ | 0) : action.call(line)));
}

function splitEachLine(run: Run, reader: Reader, separator: Value, action: GClosure): Value {
  const pattern = typeof separator === 'string' ? run.invoke(separator, 'bitwiseNegate') : separator;
  return visitLines(reader, (line) =>
    action.call(run.invoke(classNamed('java.util.Arrays'), 'asList', run.invoke(pattern, 'split', line))),
  );
}

const readLines = (reader: Reader): Value => using(reader, () => new ArrayList(reader.readLines()));
const withInput = (input: Reader | InputStream, action: GClosure): Value => using(input, () => action.call(input));

/** `define` is `mutator` where reading uses the receiver up. */
function textMethods<Self>(define: typeof overload, open: (self: Self, charset?: string) => Reader): Methods<Self> {
  const on = <const P extends readonly Param<unknown>[]>(...definition: Parameters<typeof overload<Self, P>>) =>
    define<Self, P>(...definition);
  return {
    getText: [on([], (_, self) => open(self).drain()), on([Str], (_, self, charset) => open(self, charset).drain())],
    readLines: [
      on([], (_, self) => readLines(open(self))),
      on([Str], (_, self, charset) => readLines(open(self, charset))),
    ],
    eachLine: [
      on([Closure], (_, self, action) => eachLine(open(self), action)),
      on([Int, Closure], (_, self, first, action) => eachLine(open(self), action, first)),
      on([Str, Closure], (_, self, charset, action) => eachLine(open(self, charset), action)),
      on([Str, Int, Closure], (_, self, charset, first, action) => eachLine(open(self, charset), action, first)),
    ],
    splitEachLine: Separators.flatMap((Separator) => [
      on([Separator, Closure], (run, self, by, action) => splitEachLine(run, open(self), by, action)),
      on([Separator, Str, Closure], (run, self, by, charset, action) =>
        splitEachLine(run, open(self, charset), by, action),
      ),
    ]),
    withReader: [
      on([Closure], (_, self, action) => withInput(open(self), action)),
      on([Str, Closure], (_, self, charset, action) => withInput(open(self, charset), action)),
    ],
  };
}

function eachByte(bytes: Uint8Array, action: GClosure): void {
  for (const byte of byteArray(bytes).items) action.call(byte);
}

const readerOf = (stream: InputStream, kind: string, charset = UTF_8): Reader =>
  new Reader(kind, decode(stream.wrap(), charset));

/** A file converts to an array of its lines. For an interface, Groovy makes a proxy. */
function convert(run: Run, location: Location, type: GClass): Value {
  if (isInstance(location, type)) return location;
  if (type.shape.component && location instanceof GFile) return run.cast(readLines(location.newReader()), type);
  return type.shape.isInterface ? unsupported(`a file as a ${type.simpleName}`) : run.cast(location, type);
}

const locations = methodsOn([AnyFile, AnyPath], {
  ...textMethods<Location>(overload, (self, charset) => self.newReader(charset)),
  newReader: [
    overload([], (_, self) => self.newReader()),
    overload([Str], (_, self, charset) => self.newReader(charset)),
  ],
  newInputStream: overload([], (_, self) => self.newInputStream()),
  withInputStream: overload([Closure], (_, self, action) => withInput(self.newInputStream(), action)),
  getBytes: overload([], (_, self) => byteArray(self.bytes())),
  readBytes: overload([], (_, self) => byteArray(self.bytes())),
  eachByte: overload([Closure], (_, self, action) => eachByte(self.bytes(), action)),
  size: overload([], (_, self) => BigInt(self.bytes().length)),
  asType: overload([Class], convert),
});

const streams = methodsOn(AnyInputStream, {
  ...textMethods<InputStream>(mutator, (self, charset) => readerOf(self, 'InputStreamReader', charset)),
  newReader: [
    mutator([], (_, self) => readerOf(self, 'BufferedReader')),
    mutator([Str], (_, self, charset) => readerOf(self, 'BufferedReader', charset)),
  ],
  getBytes: mutator([], (_, self) => byteArray(self.drain())),
  readAllBytes: mutator([], (_, self) => byteArray(self.rest())),
  eachByte: mutator([Closure], (_, self, action) => eachByte(self.drain(), action)),
  available: overload([], (_, self) => self.remaining),
  withStream: mutator([Closure], (_, self, action) => withInput(self, action)),
});

const readers = methodsOn(AnyReader, {
  getText: mutator([], (_, self) => self.drain()),
  readLine: mutator([], (_, self) => self.readLine()),
  readLines: mutator([], (_, self) => readLines(self)),
  eachLine: [
    mutator([Closure], (_, self, action) => eachLine(self, action)),
    mutator([Int, Closure], (_, self, first, action) => eachLine(self, action, first)),
  ],
  splitEachLine: Separators.map((Separator) =>
    mutator([Separator, Closure], (run, self, by, action) => splitEachLine(run, self, by, action)),
  ),
  withReader: mutator([Closure], (_, self, action) => withInput(self, action)),
  iterator: overload([], (_, self) => new GIterator(self.cursor(), [self])),
});

const bufferedReaders = methodsOn(
  { ...AnyReader, className: 'java.io.BufferedReader' },
  { lines: mutator([], (_, self) => lineStream(self)) },
);

const inputs = methodsOn([AnyReader, AnyInputStream], {
  read: mutator([], (_, self) => self.read()),
  close: mutator([], (_, self) => self.close()),
  withCloseable: mutator([Closure], (_, self, action) => withInput(self, action)),
});

/** A file, or its path. */
const Files = [AnyFile, param('java.lang.String', (value, run) => new GFile(run, Str.adapt(value, run)!))];

const constructors = [
  staticsOn('java.io.StringReader', { new: overload([Str], (_, __, text) => new Reader('StringReader', text)) }),
  staticsOn('java.io.BufferedReader', {
    new: overload([ReadReader], (_, __, inner) => new Reader('BufferedReader', inner.wrap())),
  }),
  staticsOn('java.io.InputStreamReader', {
    new: [
      overload([ReadStream], (_, __, stream) => readerOf(stream, 'InputStreamReader')),
      ...[Str, CharsetName].map((Charset) =>
        overload([ReadStream, Charset], (_, __, stream, charset) => readerOf(stream, 'InputStreamReader', charset)),
      ),
    ],
  }),
  staticsOn('java.io.FileReader', {
    new: Files.flatMap((File) => [
      overload([File], (_, __, file) => new Reader('FileReader', file.readText(UTF_8))),
      overload([File, CharsetName], (_, __, file, charset) => new Reader('FileReader', file.readText(charset))),
    ]),
  }),
  staticsOn('java.io.FileInputStream', {
    new: Files.map((File) => overload([File], (_, __, file) => new InputStream('FileInputStream', file.bytes()))),
  }),
  staticsOn('java.io.BufferedInputStream', {
    new: overload([ReadStream], (_, __, inner) => new InputStream('BufferedInputStream', inner.wrap())),
  }),
  staticsOn('java.io.ByteArrayInputStream', {
    new: overload([Bytes], (_, __, bytes) => new InputStream('ByteArrayInputStream', bytes)),
  }),
];

export const reading: Table[] = [locations, streams, readers, bufferedReaders, inputs, ...constructors];
