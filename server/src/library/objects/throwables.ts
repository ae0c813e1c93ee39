import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import { iterate } from '../../values/collections/iterate';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { GThrowable, type Sought } from '../../values/errors';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { classNamed, OBJECT } from '../../values/types';
import { Any, Class, instanceParam, Int, nullable, param, rest, Stored, Str } from '../params';
import type { Run } from '../run';
import { methodsOn, overload, staticsOn, type Table } from '../table';

const Throwable = instanceParam('java.lang.Throwable', GThrowable);
/** It may be of the user's own class. */
const AnyThrowable = param<Value>('java.lang.Throwable', (value) => value);
const Cause = nullable(AnyThrowable);

const named = (prefix: string, names: string) => names.split(/\s+/).map((name) => `${prefix}.${name}`);

/** These have a constructor without arguments and one with a message. */
const PLAIN = [
  ...named(
    'java.lang',
    `ArithmeticException ArrayIndexOutOfBoundsException ClassCastException IndexOutOfBoundsException
    InterruptedException NullPointerException NoSuchFieldException NoSuchMethodException CloneNotSupportedException
    IllegalAccessException NegativeArraySizeException StackOverflowError OutOfMemoryError NumberFormatException
    StringIndexOutOfBoundsException NoSuchMethodError NoSuchFieldError NoClassDefFoundError ClassNotFoundException
    InstantiationException`,
  ),
  ...named('java.io', 'FileNotFoundException EOFException NotSerializableException UnsupportedEncodingException'),
  ...named(
    'java.net',
    'ConnectException MalformedURLException SocketException SocketTimeoutException UnknownHostException',
  ),
  'java.util.InputMismatchException',
  ...named('java.util.concurrent', 'TimeoutException CancellationException'),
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
  'groovy.json.JsonException',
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

const sought = (self: GThrowable): Sought => self.sought ?? unsupported(`the details of this ${self.type.simpleName}`);

const [MISSING_METHOD, MISSING_PROPERTY] = [
  'groovy.lang.MissingMethodException',
  'groovy.lang.MissingPropertyException',
];

/** Their messages go on to suggest members. */
const missingMembers = [
  staticsOn(MISSING_METHOD, {
    new: overload([Str, Class, rest(Stored)], (_run, _self, name, type, args) => {
      const summary = `No signature of method: ${type.name}.${name}() is applicable for argument types: `;
      return new GThrowable(classNamed(MISSING_METHOD), undefined, null, summary, { name, type, args });
    }),
  }),
  staticsOn(MISSING_PROPERTY, {
    new: [
      overload([Str], (_run, _self, message) => new GThrowable(classNamed(MISSING_PROPERTY), message)),
      overload([Str, Class], (_run, _self, name, type) => {
        const summary = `No such property: ${name} for class: ${type.name}`;
        return new GThrowable(classNamed(MISSING_PROPERTY), undefined, null, summary, { name, type });
      }),
    ],
  }),
  methodsOn(instanceParam(MISSING_METHOD, GThrowable), {
    getMethod: overload([], (_run, self) => sought(self).name),
    getType: overload([], (_run, self) => sought(self).type),
    getArguments: overload([], (_run, self) => new GArray(OBJECT, [...(sought(self).args ?? [])])),
  }),
  methodsOn(instanceParam(MISSING_PROPERTY, GThrowable), {
    getProperty: overload([], (_run, self) => sought(self).name),
    getType: overload([], (_run, self) => sought(self).type),
  }),
];

/** What each exception has suppressed, which few ever do. */
const suppressions = () => new LinkedHashMap();

const suppressedBy = (run: Run, self: Value): Value[] => [...iterate(run.state(suppressions).get(self) ?? null)];

const suppressing = methodsOn(AnyThrowable, {
  addSuppressed: overload([AnyThrowable], (run, self, other) => {
    if (other === self) unsupported('an exception that suppresses itself');
    run.state(suppressions).put(self, new ArrayList([...suppressedBy(run, self), other]));
  }),
  getSuppressed: overload([], (run, self) => new GArray(classNamed('java.lang.Throwable'), suppressedBy(run, self))),
});

export const throwables = [
  suppressing,
  ...missingMembers,
  ...['groovy.lang.GroovyRuntimeException', 'java.time.DateTimeException'].map((name) =>
    staticsOn(name, { new: overload([Str], (_run, _self, message) => new GThrowable(classNamed(name), message)) }),
  ),
  staticsOn('java.util.EmptyStackException', {
    new: overload([], () => new GThrowable(classNamed('java.util.EmptyStackException'), null)),
  }),
  ...PLAIN.map((name) => constructors(name, false)),
  ...CHAINED.map((name) => constructors(name, true)),
  staticsOn('java.text.ParseException', {
    new: overload(
      [Str, Int],
      (_run, _self, message) => new GThrowable(classNamed('java.text.ParseException'), message),
    ),
  }),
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
  methodsOn(AnyThrowable, { getLocalizedMessage: overload([], (run, self) => run.invoke(self, 'getMessage')) }),
  methodsOn(Throwable, {
    getMessage: overload([], (_run, self) => self.knownMessage()),
    getCause: overload([], (_run, self) => self.cause),
    printStackTrace: overload([], () => null),
  }),
];
