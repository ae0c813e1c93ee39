/** System, threads and processes. Nothing here touches the machine: what would is unknown. */
import { GArray } from '../../values/collections/array';
import { fail } from '../../values/errors';
import { chargeItems } from '../../values/heap';
import { byChance, fromOutside, unsupported } from '../../values/signal';
import { constants, fn } from '../entries';
import { Any, Closure, Int, List, Long, nullable, param, rest, Str, written } from '../params';
import { methodsOn, overload, staticsOn, type Table } from '../table';
import { StandardStream } from './printing';

const AnyArray = param('java.lang.Object', (value) => (value instanceof GArray ? value : undefined));
const Words = param('java.lang.String[]', (value) => value);

const environment = () => fromOutside('it reads the environment');
const property = () => fromOutside('it reads a system property');
const process = () => fromOutside('it starts a process');
const time = () => byChance('the current time');

function copyItems(source: GArray, from: number, target: GArray, to: number, count: number): null {
  if (!source.component.isSubtypeOf(target.component)) unsupported('copying between arrays of different types');
  if (Math.min(from, to, count) < 0 || from + count > source.size || to + count > target.size)
    fail('java.lang.ArrayIndexOutOfBoundsException');
  chargeItems(count);
  source.items.slice(from, from + count).forEach((item, index) => target.set(to + index, item));
  return null;
}

const standardOutput = () => new StandardStream(true);
const standardError = () => new StandardStream(false);

export const system: Table[] = [
  staticsOn('java.lang.System', {
    ...constants({ in: () => fromOutside('it reads the standard input') }),
    '.out': overload([], (run) => run.state(standardOutput)),
    '.err': overload([], (run) => run.state(standardError)),
    console: fn([], () => fromOutside('it reads the console')),
    getenv: [fn([], environment), fn([Str], environment)],
    getProperty: [fn([Str], property), fn([Str, nullable(Str)], property)],
    getProperties: fn([], property),
    lineSeparator: fn([], property),
    currentTimeMillis: fn([], time),
    currentTimeSeconds: fn([], time),
    nanoTime: fn([], time),
    identityHashCode: fn([Any], () => byChance('an identity hash')),
    gc: fn([], () => null),
    arraycopy: fn([AnyArray, Int, written(AnyArray), Int, Int], copyItems),
  }),
  staticsOn('java.lang.Boolean', { getBoolean: fn([Str], property) }),
  staticsOn('java.lang.Integer', { getInteger: [fn([Str], property), fn([Str, Int], property)] }),
  staticsOn('java.lang.Long', { getLong: [fn([Str], property), fn([Str, Long], property)] }),
  // Waiting changes no value.
  staticsOn('java.lang.Object', { sleep: [fn([Long], () => null), fn([Long, Closure], () => null)] }),
  staticsOn('java.lang.Thread', { currentThread: fn([], () => fromOutside('it asks for a thread')) }),
  staticsOn('java.lang.Runtime', { getRuntime: fn([], () => fromOutside('it asks about the machine')) }),
  staticsOn('java.lang.ProcessBuilder', { new: [fn([List], process), fn([rest(Str)], process)] }),
  methodsOn([Str, List, Words], { execute: [overload([], process), overload([Any, Any], process)] }),
];
