import type { GClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import type { GCollection } from '../../values/collections/collection';
import { HashMap } from '../../values/collections/hash-map';
import { LinkedHashMap } from '../../values/collections/linked-hash-map';
import { filled, type GMap, type ViewKind } from '../../values/collections/map';
import { viewOf } from '../../values/collections/views/map-views';
import { WrappedMap } from '../../values/collections/views/wrapped-maps';
import { wrapMap } from '../../values/collections/views/wrappers';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { classNamed, OBJECT } from '../../values/types';
import { known } from '../../values/unknown';
import { fn, pure } from '../entries';
import { AnyMap, Closure, instanceParam } from '../params';
import { methodsOn, staticsOn } from '../table';
import { ChangeEvent, Listeners, listening } from './change-events';

const CLASS = 'groovy.util.ObservableMap';
const MULTI_PROPERTY = 'groovy_util_ObservableMap_MultiPropertyEvent_MULTI';

/** It reports what is put and removed through it, but not through its views. */
class ObservableMap extends WrappedMap {
  readonly listeners = new Listeners();

  constructor(
    inner: GMap = new LinkedHashMap(),
    /** Only what it accepts is reported. */
    private readonly test: GClosure | null = null,
  ) {
    super(classNamed(CLASS), inner);
  }

  override put(key: Value, value: Value): Value | undefined {
    const { size } = this;
    const [old, event] = this.store(key, value);
    if (event) this.listeners.fire(event);
    if (event && old === undefined) this.listeners.fireSize(this, size, this.size);
    return old;
  }

  override putAll(source: GMap): void {
    const { size } = this;
    const events = Array.from(source, ({ key, value }) => this.store(key, value)[1]).filter(
      (event) => event !== undefined,
    );
    if (events.length === 0) return;
    this.listeners.fire(
      new ChangeEvent(`${CLASS}$MultiPropertyEvent`, this, {
        propertyName: MULTI_PROPERTY,
        oldValue: new GArray(OBJECT, []),
        newValue: new GArray(OBJECT, []),
        events: new GArray(classNamed(`${CLASS}$PropertyEvent`), events),
      }),
    );
    this.listeners.fireSize(this, size, this.size);
  }

  override remove(key: Value): Value | undefined {
    const { size } = this;
    const old = this.inner.remove(key);
    if (key === null) return old;
    this.listeners.fire(this.event('Removed', key, old ?? null, null));
    this.listeners.fireSize(this, size, this.size);
    return old;
  }

  override clear(): void {
    const { size } = this;
    const values = filled(new HashMap(), this.inner);
    this.inner.clear();
    const change = { propertyName: 'cleared', oldValue: values, newValue: null, values };
    this.listeners.fire(new ChangeEvent(`${CLASS}$PropertyClearedEvent`, this, change));
    this.listeners.fireSize(this, size, 0);
  }

  override view(kind: ViewKind): GCollection {
    return viewOf(this.inner, kind);
  }

  override javaText(): string {
    return unsupported("Java's text of an ObservableMap");
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return [this.inner, this.test, this.listeners.registered];
  }

  private store(key: Value, value: Value): [old: Value | undefined, event?: ChangeEvent] {
    const { test } = this;
    const old = this.inner.put(key, value);
    if (test && known(test.arity === 2 ? test.call2(key, value) : test.call(value)) !== true) return [old];
    if (old === undefined) return [old, this.event('Added', key, null, value)];
    return known(old) === known(value) ? [old] : [old, this.event('Updated', key, old, value)];
  }

  private event(kind: string, key: Value, oldValue: Value, newValue: Value): ChangeEvent {
    return new ChangeEvent(`${CLASS}$Property${kind}Event`, this, { propertyName: javaText(key), oldValue, newValue });
  }
}

export const observableMap = [
  staticsOn(CLASS, {
    new: [
      fn([], () => new ObservableMap()),
      fn([AnyMap], (inner) => new ObservableMap(inner)),
      fn([Closure], (test) => new ObservableMap(undefined, test)),
      fn([AnyMap, Closure], (inner, test) => new ObservableMap(inner, test)),
    ],
  }),
  methodsOn(instanceParam(CLASS, ObservableMap), {
    ...listening<ObservableMap>(),
    getSize: pure([], (self) => self.size),
    getContent: pure([], (self) => wrapMap('Unmodifiable', self.inner)),
  }),
];
