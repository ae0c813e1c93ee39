/** The methods of StringBuilder and StringBuffer, and `<<`, which makes one. */
import { EmptyRange, IntRange } from '../../values/collections/range';
import { fail, illegalArgument, nullPointer } from '../../values/errors';
import { chargeText } from '../../values/heap';
import { javaText } from '../../values/text';
import { classNamed } from '../../values/types';
import { fn, pure } from '../entries';
import { boundsOf } from '../iterables/bounds';
import { isCodePoint } from '../numbers/unicode';
import { Any, Char, instanceParam, Int, Str, Text } from '../params';
import { methodsOn, mutator, staticsOn, type Table } from '../table';
import { checkIndex, checkRange, counted, INDEX, STRING_INDEX, substring } from './bounds';
import { StringBuilder } from './builder';
import { reversed } from './characters';
import { repeat } from './cost';
import { Chars } from './params';

const BUILDER = 'java.lang.StringBuilder';
const BUFFER = 'java.lang.StringBuffer';

export const AnyBuilder = instanceParam('java.lang.AbstractStringBuilder', StringBuilder);

function insert(self: StringBuilder, at: number, piece: string): StringBuilder {
  checkRange(at, self.length, self.length);
  return self.replace(at, at, piece);
}

function setLength(self: StringBuilder, length: number): void {
  if (length < 0) fail(STRING_INDEX, `String index out of range: ${length}`);
  self.assign(self.javaText().slice(0, length) + repeat('\0', Math.max(length - self.length, 0)));
}

function appendRepeated(self: StringBuilder, piece: string, count: number): StringBuilder {
  return count < 0 ? illegalArgument(`count is negative: ${count}`) : self.append(repeat(piece, count));
}

export const fromCodePoint = (code: number): string =>
  isCodePoint(code) ? String.fromCodePoint(code) : illegalArgument();

function withCapacity(name: string, capacity: number): StringBuilder {
  if (capacity < 0) fail('java.lang.NegativeArraySizeException', `${capacity}`);
  chargeText(capacity);
  return new StringBuilder(classNamed(name), '', capacity);
}

const constructors = [BUILDER, BUFFER].map((name) =>
  staticsOn(name, {
    new: [
      fn([], () => new StringBuilder(classNamed(name))),
      fn([Text], (text) => new StringBuilder(classNamed(name), text)),
      fn([Int], (capacity) => withCapacity(name, capacity)),
    ],
  }),
);

const starting = (name: string) => ({
  leftShift: pure([Any], (self: string, value) => new StringBuilder(classNamed(name), self).append(javaText(value))),
});

const appendAny = mutator([Any], (_, self: StringBuilder, value) => self.append(javaText(value)));

export const builders: Table[] = [
  ...constructors,
  methodsOn(Str, starting(BUFFER)),
  methodsOn(Text, starting(BUILDER)),
  methodsOn(
    [BUILDER, BUFFER].map((className) => ({ ...AnyBuilder, className })),
    {
      leftShift: appendAny,
      append: [
        appendAny,
        mutator([Chars], (_, self, text) => self.append(text)),
        mutator([Chars, Int, Int], (_, self, text, offset, count) => self.append(counted(text, offset, count, INDEX))),
        mutator([Text, Int, Int], (_, self, text, from, to) => self.append(substring(text, from, to, INDEX))),
      ],
      appendCodePoint: mutator([Int], (_, self, code) => self.append(fromCodePoint(code))),
      insert: [
        mutator([Int, Any], (_, self, at, value) => insert(self, at, javaText(value))),
        mutator([Int, Chars], (_, self, at, text) => insert(self, at, text)),
        mutator([Int, Chars, Int, Int], (_, self, at, text, offset, count) =>
          insert(self, at, counted(text, offset, count)),
        ),
        mutator([Int, Text, Int, Int], (_, self, at, text, from, to) => {
          checkRange(at, self.length, self.length);
          return insert(self, at, substring(text, from, to, INDEX));
        }),
      ],
      repeat: [
        mutator([Text, Int], (_, self, text, count) => appendRepeated(self, text, count)),
        mutator([Int, Int], (_, self, code, count) =>
          appendRepeated(self, count > 0 ? fromCodePoint(code) : '', count),
        ),
      ],
      replace: mutator([Int, Int, Str], (_, self, from, to, text) => self.replace(from, to, text)),
      delete: mutator([Int, Int], (_, self, from, to) => self.replace(from, to, '')),
      deleteCharAt: mutator([Int], (_, self, at) => self.replace(checkIndex(at, self.length), at + 1, '')),
      setCharAt: mutator([Int, Char], (_, self, at, character) => {
        self.replace(checkIndex(at, self.length), at + 1, character.javaText());
      }),
      putAt: [
        mutator([instanceParam('groovy.lang.IntRange', IntRange), Any], (run, self, range, value) => {
          const { from, to } = boundsOf(run, range, self.length);
          self.replace(from, to, value === null ? nullPointer() : javaText(value));
        }),
        mutator([instanceParam('groovy.lang.EmptyRange', EmptyRange), Any], (run, self, range, value) => {
          const { from } = boundsOf(run, range, self.length);
          self.replace(from, from, value === null ? nullPointer() : javaText(value));
        }),
      ],
      reverse: mutator([], (_, self) => self.assign(reversed(self.javaText()))),
      setLength: mutator([Int], (_, self, length) => setLength(self, length)),
      ensureCapacity: mutator([Int], (_, self, capacity) => {
        chargeText(capacity);
        self.ensureCapacity(capacity);
      }),
      trimToSize: mutator([], (_, self) => self.trimToSize()),
      capacity: pure([], (self) => self.capacity),
      length: pure([], (self) => self.length),
      size: pure([], (self) => self.length),
      compareTo: pure([AnyBuilder], (self, other) => self.compareTo(other)),
    },
  ),
];
