/** Closures and maps of closures that stand for an interface. */
import type { Run } from '../../library/run';
import { GClosure } from '../../values/closure';
import { type Cursor, cursorOver } from '../../values/collections/cursor';
import type { GMap } from '../../values/collections/map';
import { GObject, type Value } from '../../values/object';
import { GClass, OBJECT } from '../../values/types';
import { known } from '../../values/unknown';

const SOLE_METHODS = new Map([
  ['java.util.Comparator', 'compare'],
  ['java.lang.Comparable', 'compareTo'],
  ['java.lang.Runnable', 'run'],
  ['java.lang.Iterable', 'iterator'],
  ['java.lang.AutoCloseable', 'close'],
  ['java.io.Closeable', 'close'],
  ['java.util.concurrent.Callable', 'call'],
  ['java.beans.PropertyChangeListener', 'propertyChange'],
]);

/** The one abstract method of a type that a closure can stand for. */
export function soleMethodOf(type: GClass): string | undefined {
  if (type.shape.soleMethod !== undefined) return type.shape.soleMethod;
  const name = /^java\.util\.function\.(\w+)$/.exec(type.name)?.[1];
  if (name === undefined) return SOLE_METHODS.get(type.name);
  if (name.endsWith('Consumer')) return 'accept';
  if (name.endsWith('Predicate')) return 'test';
  const result = /(?:To|^(?=\w+(?:Operator|Supplier)$))(Int|Long|Double|Boolean)/.exec(name)?.[1];
  return (name.endsWith('Supplier') ? 'get' : 'apply') + (result ? `As${result}` : '');
}

const proxyTypes = new WeakMap<GClass, GClass>();

export class InterfaceProxy extends GObject {
  readonly type: GClass;

  constructor(
    private readonly run: Run,
    readonly implemented: GClass,
    private readonly source: GClosure | GMap,
  ) {
    super();
    this.type =
      proxyTypes.get(implemented) ?? new GClass('jdk.proxy.$Proxy', { superclass: OBJECT, interfaces: [implemented] });
    proxyTypes.set(implemented, this.type);
  }

  /** The closure that answers for a method. */
  implementation(name: string): GClosure | undefined {
    const { source } = this;
    if (source instanceof GClosure) return name === soleMethodOf(this.implemented) ? source : undefined;
    const entry = known(source.get(name) ?? null);
    return entry instanceof GClosure ? entry : undefined;
  }

  override cursor(): Cursor {
    const iterator = this.implementation('iterator')?.apply([]);
    if (iterator instanceof GObject && iterator.cursor) return iterator.cursor();
    return this.implementation('hasNext') ? cursorThrough(this.run, this) : cursorOver([this]);
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return [this.source];
  }
}

/** Drives an Iterator that the user wrote. */
export function cursorThrough(run: Run, iterator: Value): Cursor {
  return {
    hasNext: () => known(run.invoke(iterator, 'hasNext')) === true,
    next: () => run.invoke(iterator, 'next'),
    remove: () => void run.invoke(iterator, 'remove'),
  };
}
