/** Turning a collection or an array into another kind, or into text. */
import { GArray } from '../../values/collections/array';
import { GCollection, GList } from '../../values/collections/collection';
import { HashMap, hashSet } from '../../values/collections/hash-map';
import { LinkedList } from '../../values/collections/linked-list';
import { GMap } from '../../values/collections/map';
import { linkedHashSet } from '../../values/collections/map-set';
import { GRange } from '../../values/collections/range';
import { treeSet } from '../../values/collections/tree-map';
import { fail, nullPointer, Thrown } from '../../values/errors';
import { isCharSequence } from '../../values/gstring';
import { chargeText } from '../../values/heap';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { interpolated, javaText, toText } from '../../values/text';
import { BOOLEAN, classNamed, type GClass, isInstance, OBJECT, STRING } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyIterable, AnyIterator, Class, Collection, Int, ObjectArray, PRIMITIVE_ARRAYS } from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { addAll, asCollection, isPrimitiveArray, itemsOf, listOf, walk } from './items';
import { Enumeration } from './iterators';

const COLLECTION = classNamed('java.util.Collection');
const GSTRING = classNamed('groovy.lang.GString');
const NUMBER = classNamed('java.lang.Number');
const TUPLE = classNamed('groovy.lang.Tuple');

/** The list itself, a view of an array, or a copy of anything else. */
export function asList(run: Run, source: Value): Value {
  if (source instanceof GArray) return run.invoke(classNamed('java.util.Arrays'), 'asList', source);
  return source instanceof GList ? source : listOf(source);
}

/** Each item converts by `as`, so that '12' becomes 12. Any text first becomes a String, even in an Object[]. */
function asArray(run: Run, source: GCollection, component: GClass): GArray {
  const converted = source.toArray().map((given) => {
    const item = component !== GSTRING && isCharSequence(given) ? javaText(given) : given;
    if (item === null) return component.shape.boxed ? nullPointer() : null;
    const fits = component.shape.boxed ?? component;
    return fits.name === 'java.lang.Object' || isInstance(item, fits) ? item : run.invoke(item, 'asType', component);
  });
  return new GArray(component, converted);
}

function attempt(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Thrown) return undefined;
    throw thrown;
  }
}

function constructFrom(run: Run, source: GCollection, type: GClass): Value | undefined {
  const whole = type.name === 'java.util.Stack' ? undefined : attempt(() => run.construct(type, source));
  if (whole !== undefined || !type.isSubtypeOf(COLLECTION)) return whole;
  return attempt(() => {
    const empty = known(run.construct(type));
    if (!(empty instanceof GCollection)) return unsupported("a collection of the script's own class");
    addAll(empty, source.toArray());
    return empty;
  });
}

const asInterface = (type: GClass): never => unsupported(`a collection as a ${type.simpleName}`);

/** An instance of a subclass is copied: a LinkedHashSet `as HashSet` loses its order. */
function collectionAsType(run: Run, source: GCollection, type: GClass): Value {
  if (isInstance(source, type) && (type === source.type || type === OBJECT || type.shape.isAbstract)) return source;
  if (type.shape.component) return asArray(run, source, type.shape.component);
  switch (type.name) {
    case 'java.util.List':
    case 'java.util.ArrayList':
      return listOf(source);
    case 'java.util.Set':
      return linkedHashSet(source);
    case 'java.util.SortedSet':
      return treeSet(source);
    case 'java.util.Queue':
      return new LinkedList(source.toArray());
  }
  if (type === STRING) return toText(source);
  if (type.shape.isInterface) return asInterface(type);
  // A Tuple or a Tuple1 takes the whole collection for its one item.
  const spreads = type.isSubtypeOf(TUPLE) && !/\.Tuple1?$/.test(type.name);
  const isCast = type === BOOLEAN || type.shape.boxed || type.isSubtypeOf(NUMBER) || spreads;
  if (isCast) return run.cast(source, type);
  const constructed = constructFrom(run, source, type);
  if (constructed !== undefined) return constructed;
  return type.isSubtypeOf(COLLECTION) ? unsupported(`these items as a ${type.simpleName}`) : run.cast(source, type);
}

function arrayAsType(run: Run, source: GArray, type: GClass): Value {
  if (isInstance(source, type)) return source;
  switch (type.name) {
    case 'java.util.List':
    case 'java.util.Collection':
      return listOf(source);
    case 'java.util.Set':
    case 'java.util.HashSet':
      if (type.shape.isInterface && isPrimitiveArray(source)) return linkedHashSet(source.items);
      return run.construct(classNamed('java.util.HashSet'), listOf(source));
    case 'java.util.SortedSet':
      return isPrimitiveArray(source) ? asInterface(type) : treeSet(source.items);
  }
  if (type.shape.component?.shape.boxed && source.items.includes(null)) unsupported('null in a primitive array');
  if (type === STRING) return toText(source);
  return type.shape.isInterface ? asInterface(type) : run.cast(source, type);
}

/** Once the text is longer than `room`, the remaining items become `...`. */
export function abbreviated(source: GCollection | GMap, room: number): string {
  if (source instanceof GMap && source.size === 0) return '[:]';
  const part = (value: Value, used: number): string => {
    const isNested = (value instanceof GCollection && !(value instanceof GRange)) || value instanceof GMap;
    if (value === source || value instanceof GArray) return unsupported('abbreviating an array or a cycle');
    return isNested ? abbreviated(value, Math.max(room - used, 0)) : toText(value);
  };
  let text = '[';
  let separator = '';
  for (const item of source instanceof GMap ? source : source.toArray().map((value) => ({ key: undefined, value }))) {
    text += separator;
    separator = ', ';
    if (text.length > room) return `${text}...]`;
    if (item.key !== undefined) text += `${toText(item.key)}:`;
    text += part(item.value, text.length);
  }
  chargeText(text.length);
  return `${text}]`;
}

export class SpreadMap extends HashMap {
  private isSealed = false;

  constructor(keysAndValues: Value[]) {
    super();
    for (let at = 0; at < keysAndValues.length; at += 2) this.put(keysAndValues[at]!, keysAndValues[at + 1]!);
    this.isSealed = true;
  }

  override get type(): GClass {
    return classNamed('groovy.lang.SpreadMap');
  }

  override hashCode(): never {
    return unsupported('the hash of a SpreadMap');
  }

  override javaText(): never {
    return unsupported('the text of a SpreadMap');
  }

  override clone(): never {
    return unsupported('a copy of a SpreadMap');
  }

  override writing(): void {
    if (this.isSealed) unsupported('changing a SpreadMap');
    super.writing();
  }
}

function toSpreadMap(source: Value): SpreadMap {
  const items = itemsOf(source);
  if (items.length % 2 === 0) return new SpreadMap(items);
  const kind = source instanceof GArray ? 'Object[]' : 'List';
  return fail(
    'groovy.lang.GroovyRuntimeException',
    `Fail to convert ${kind} to SpreadMap, because its size is not even.`,
  );
}

export const converting = [
  methodsOn([AnyIterable, AnyIterator, Enumeration, ObjectArray, ...PRIMITIVE_ARRAYS], {
    toList: overload([], (_run, self) => listOf(self)),
  }),
  methodsOn([AnyIterable, AnyIterator, Enumeration], { toSet: overload([], (_run, self) => hashSet(walk(self))) }),
  methodsOn([Collection, ...PRIMITIVE_ARRAYS], {
    toSet: overload([], (_run, self) => hashSet(walk(self), self.size)),
  }),
  methodsOn(AnyIterable, {
    asList: overload([], asList),
    asCollection: overload([], (_run, self) => asCollection(self)),
    asType: overload([Class], (run, self, type) => {
      if (isInstance(self, type)) return self;
      if (type.isSubtypeOf(COLLECTION)) return collectionAsType(run, listOf(self), type);
      if (type.shape.component) return run.cast(listOf(self), type);
      if (type === STRING) return toText(self);
      return type.shape.isInterface ? asInterface(type) : run.cast(self, type);
    }),
  }),
  methodsOn(Collection, {
    asType: overload([Class], collectionAsType),
    toListString: [
      overload([], (_run, self) => interpolated(self)),
      overload([Int], (_run, self, room) => (room === -1 ? interpolated(self) : abbreviated(self, room))),
    ],
  }),
  methodsOn([ObjectArray, ...PRIMITIVE_ARRAYS], { asType: overload([Class], arrayAsType) }),
  methodsOn(ObjectArray, { toArrayString: overload([], (_run, self) => toText(self)) }),
  methodsOn([AnyIterable, ObjectArray], { toSpreadMap: overload([], (_run, self) => toSpreadMap(self)) }),
];
