import { GThrowable } from '../../values/errors';
import type { Value } from '../../values/object';
import { javaText } from '../../values/text';
import { classNamed } from '../../values/types';
import { Any, instanceParam, nullable, param, Str } from '../params';
import { methodsOn, overload, staticsOn, type Table } from '../table';

const Throwable = instanceParam('java.lang.Throwable', GThrowable);
const Cause = nullable(param<Value>('java.lang.Throwable', (value) => value));

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => `${prefix}.${name}`);

/** These have a constructor without arguments and one with a message. */
const PLAIN = [
  ...named(
    'java.lang',
    `ArithmeticException ArrayIndexOutOfBoundsException ClassCastException IndexOutOfBoundsException
    InterruptedException NullPointerException NumberFormatException StringIndexOutOfBoundsException`,
  ),
  'java.io.FileNotFoundException',
  'java.util.concurrent.TimeoutException',
];
/** These also take a cause. */
const CHAINED = [
  ...named(
    'java.lang',
    `Throwable Exception RuntimeException Error IllegalArgumentException IllegalStateException
    UnsupportedOperationException SecurityException`,
  ),
  ...named('java.util', 'NoSuchElementException ConcurrentModificationException'),
  'java.io.IOException',
];

function constructors(name: string, takesCause: boolean): Table {
  const make = (message: string | null, cause: Value = null) => new GThrowable(classNamed(name), message, cause);
  const chained = [
    overload([nullable(Str), Cause], (_run, _self: null, message, cause) => make(message, cause)),
    overload([Cause], (_run, _self: null, cause) => make(cause === null ? null : javaText(cause), cause)),
  ];
  return staticsOn(name, {
    new: [
      overload([], () => make(null)),
      overload([Str], (_run, _self: null, message) => make(message)),
      ...(takesCause ? chained : []),
    ],
  });
}

export const throwables = [
  ...PLAIN.map((name) => constructors(name, false)),
  ...CHAINED.map((name) => constructors(name, true)),
  staticsOn('java.lang.AssertionError', {
    new: overload(
      [Any],
      (_run, _self, detail) =>
        new GThrowable(
          classNamed('java.lang.AssertionError'),
          javaText(detail),
          detail instanceof GThrowable ? detail : null,
        ),
    ),
  }),
  methodsOn(Throwable, {
    getMessage: overload([], (_run, self) => self.knownMessage()),
    getLocalizedMessage: overload([], (_run, self) => self.knownMessage()),
    getCause: overload([], (_run, self) => self.cause),
    printStackTrace: overload([], () => null),
  }),
];
