/** The methods with which a script gets at a metaClass, and changes it. */
import { Any, Class, Closure, instanceParam, List, rest, Stored, Str } from '../../library/params';
import type { Run } from '../../library/run';
import { methodsOn, overload, staticsOn, type Table } from '../../library/table';
import { GObject, type Value } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';
import { Instance } from '../classes/instance';
import type { Machine } from '../machine';
import { metaOf, unmodelled } from './meta';
import { Member, META_MEMBER, MetaClass } from './meta-class';

const metaClassOf = (run: Run, target: Value): MetaClass => new MetaClass(metaOf(run as Machine), target);

const REGISTRY = 'groovy.lang.MetaClassRegistry';

class Registry extends GObject {
  constructor(private readonly run: Run) {
    super();
  }

  get type(): GClass {
    return classNamed(REGISTRY);
  }

  override parts(): Iterable<Value> {
    return [metaOf(this.run as Machine).anywhere.rest];
  }
}

export const AnyMetaClass = instanceParam('groovy.lang.MetaClass', MetaClass);

/** A metaClass that the script makes itself may take its class's place at any time. */
const madeByHand = overload([Class, rest(Any)], (run, _: null, type) => {
  const unknown = unmodelled(`a metaClass made for ${type.simpleName}`);
  metaClassOf(run, type).layer.lose(unknown);
  return unknown;
});

export const changes: Table[] = [
  methodsOn(Any, {
    getMetaClass: overload(
      [],
      (run, self) => new MetaClass(metaOf(run as Machine), self, self instanceof Instance ? 'field' : 'instance'),
    ),
    setMetaClass: overload([Stored], (run, self, replacement) => metaClassOf(run, self).replaceWith(replacement)),
    metaClass: overload([Closure], (run, self, block) => {
      const metaClass = metaClassOf(run, self);
      metaClass.defineAll(block);
      return metaClass;
    }),
  }),
  methodsOn(Class, {
    mixin: [
      overload([Class], (run, self, type) => metaClassOf(run, self).mixIn([type])),
      overload([List], (run, self, types) => metaClassOf(run, self).mixIn([types])),
      overload([rest(Class)], (run, self, types) => metaClassOf(run, self).mixIn(types)),
    ],
  }),
  methodsOn(AnyMetaClass, {
    define: overload([Closure], (_, self, block) => (self.defineAll(block), self)),
    mixin: [
      overload([Stored], (_, self, type) => self.mixIn([type])),
      overload([rest(Class)], (_, self, types) => self.mixIn(types)),
    ],
    registerInstanceMethod: overload([Str, Closure], (_, self, name, body) => self.define(name, body)),
    putAt: overload([Str, Stored], (_, self, name, value) => self.define(name, value)),
  }),
  methodsOn(instanceParam(META_MEMBER, Member), {
    leftShift: overload([Stored], (_, self, value) => self.append(value)),
  }),
  staticsOn('groovy.lang.ExpandoMetaClass', {
    enableGlobally: overload([], (run) => (run as Machine).store(metaOf(run as Machine).isGlobal, true)),
    new: madeByHand,
  }),
  staticsOn('groovy.lang.ProxyMetaClass', { getInstance: madeByHand }),
  staticsOn('groovy.lang.GroovySystem', { getMetaClassRegistry: overload([], (run) => new Registry(run)) }),
  methodsOn(instanceParam(REGISTRY, Registry), {
    getMetaClass: overload([Class], (run, _, type) => metaClassOf(run, type)),
    removeMetaClass: overload([Class], (run, _, type) => metaClassOf(run, type).replaceWith(null)),
    setMetaClass: overload([Class, Stored], (run, _, type, replacement) =>
      metaClassOf(run, type).replaceWith(replacement),
    ),
  }),
];
