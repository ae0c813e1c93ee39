import { DelegatingClosure, type GClosure, NativeClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import { GList } from '../../values/collections/collection';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { truth } from '../../values/truth';
import { classNamed } from '../../values/types';
import { known } from '../../values/unknown';
import { Any, Closure, instanceParam, Int, rest, Stored } from '../params';
import { methodsOn, overload, staticsOn } from '../table';

const CURRIED = classNamed('org.codehaus.groovy.runtime.CurriedClosure');
const COMPOSED = classNamed('org.codehaus.groovy.runtime.ComposedClosure');
const Delegating = instanceParam('groovy.lang.Closure', DelegatingClosure);

/** A negative index counts from the end of the parameters. */
function curry(closure: GClosure, index: number, given: Value[]): GClosure {
  const { arity } = closure;
  const isVariadic = closure.parameterTypes.at(-1)?.shape.component !== undefined;
  const at = index < 0 ? index + arity : index;
  if (isVariadic ? index !== 0 : at < 0 || at + given.length > arity) unsupported('currying these arguments');
  const call = (args: Value[]) => {
    if (args.length < at) unsupported('a curried closure with too few arguments');
    return closure.apply([...args.slice(0, at), ...given, ...args.slice(at)]);
  };
  return new NativeClosure(Math.max(0, arity - given.length), call, [closure, ...given], CURRIED);
}

function compose(first: GClosure, second: GClosure): GClosure {
  const call = (args: Value[]) => {
    const result = first.apply(args);
    return second.apply(second.arity > 1 && known(result) instanceof GList ? (result as GList).toArray() : [result]);
  };
  return new NativeClosure(first.arity, call, [first, second], COMPOSED);
}

function memoize(closure: GClosure): GClosure {
  const cache = new LinkedHashMap();
  const call = (args: Value[]) => {
    const key = args.length === 1 && typeof args[0] !== 'object' ? args[0]! : new ArrayList(args.slice());
    let result = cache.get(key);
    if (result === undefined) cache.put(key, (result = closure.apply(args)));
    return result;
  };
  return new NativeClosure(closure.arity, call, [closure, cache]);
}

export const closures = [
  methodsOn(Closure, {
    call: [
      overload([], (_run, self) => self.apply([])),
      overload([Stored], (_run, self, argument) => self.call(argument)),
      overload([rest(Stored)], (_run, self, args) => self.apply(args)),
    ],
    run: overload([], (_run, self) => void self.apply([])),
    isCase: overload([Any], (_run, self, value) => truth(self.call(value))),
    curry: [
      overload([Stored], (_run, self, argument) => curry(self, 0, [argument])),
      overload([rest(Stored)], (_run, self, args) => curry(self, 0, args)),
    ],
    rcurry: [
      overload([Stored], (_run, self, argument) => curry(self, -1, [argument])),
      overload([rest(Stored)], (_run, self, args) => curry(self, -args.length, args)),
    ],
    ncurry: [
      overload([Int, Stored], (_run, self, index, argument) => curry(self, index, [argument])),
      overload([Int, rest(Stored)], (_run, self, index, args) => curry(self, index, args)),
    ],
    rightShift: overload([Closure], (_run, self, next) => compose(self, next)),
    andThen: overload([Closure], (_run, self, next) => compose(self, next)),
    compose: overload([Closure], (_run, self, before) => compose(before, self)),
    leftShift: [
      overload([Closure], (_run, self, before) => compose(before, self)),
      overload([Any], (_run, self, argument) => self.call(argument)),
    ],
    memoize: overload([], (_run, self) => memoize(self)),
    getMaximumNumberOfParameters: overload([], (_run, self) => self.arity),
  }),
  methodsOn(Delegating, {
    getParameterTypes: overload([], (_run, self) => new GArray(classNamed('java.lang.Class'), self.parameterTypes)),
    getOwner: overload([], (_run, self) => self.owner),
    getThisObject: overload([], (_run, self) => self.thisObject),
    getDelegate: overload([], (_run, self) => self.delegate),
    getResolveStrategy: overload([], (_run, self) => self.resolveStrategy),
    setDelegate: overload([Stored], (_run, self, delegate) => self.delegateTo(delegate, self.resolveStrategy)),
    setResolveStrategy: overload([Int], (_run, self, strategy) => self.delegateTo(self.delegate, strategy)),
    clone: overload([], (_run, self) => self.rehydrate(self.delegate, self.owner, self.thisObject)),
    dehydrate: overload([], (_run, self) => self.rehydrate(null, null, null)),
    rehydrate: overload([Stored, Any, Any], (_run, self, delegate, owner, thisObject) =>
      self.rehydrate(delegate, owner, thisObject),
    ),
  }),
  staticsOn('groovy.lang.Closure', {
    '.OWNER_FIRST': overload([], () => 0),
    '.DELEGATE_FIRST': overload([], () => 1),
    '.OWNER_ONLY': overload([], () => 2),
    '.DELEGATE_ONLY': overload([], () => 3),
    '.TO_SELF': overload([], () => 4),
    '.IDENTITY': overload([], () => new NativeClosure(1, ([value = null]) => value, [])),
  }),
];
