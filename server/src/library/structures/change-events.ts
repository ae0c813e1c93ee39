/** The events of an ObservableMap or an ObservableList, and those who listen for them. */
import type { GClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import { tuple, type Tuple } from '../../values/collections/tuple';
import { equals } from '../../values/equality';
import { GObject, type Value } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { pure } from '../entries';
import { functional, instanceParam, Str } from '../params';
import { type Methods, methodsOn, mutator } from '../table';

const EVENT = 'java.beans.PropertyChangeEvent';
const Listener = functional('java.beans.PropertyChangeListener', 'propertyChange', 1);

interface Change {
  readonly propertyName: string;
  readonly oldValue: Value;
  readonly newValue: Value;
  readonly index?: number;
  readonly values?: Value;
  readonly events?: Value;
}

export class ChangeEvent extends GObject {
  readonly type: GClass;

  constructor(
    className: string,
    readonly source: Value,
    readonly change: Change,
  ) {
    super();
    this.type = classNamed(className);
  }

  override parts(): Iterable<Value> {
    return [this.source, ...(Object.values(this.change) as Value[])];
  }
}

export class Listeners {
  /** Pairs of a listener and the property that it asked for, or null for all. */
  readonly registered = new ArrayList();

  fire(event: ChangeEvent): void {
    const { propertyName, oldValue, newValue } = event.change;
    const pairs = this.registered.toArray() as Tuple[];
    if (pairs.length === 0 || (known(oldValue) !== null && equals(oldValue, newValue))) return;
    for (const wanted of [null, propertyName]) {
      for (const pair of pairs) if (pair.get(1) === wanted) (pair.get(0) as GClosure).call(event);
    }
  }

  fireSize(source: Value, oldValue: number, newValue: number): void {
    this.fire(new ChangeEvent(EVENT, source, { propertyName: 'size', oldValue, newValue }));
  }
}

export function listening<Self extends { listeners: Listeners }>(): Methods<Self> {
  const register = ({ listeners }: Self, listener: GClosure, name: string | null): void =>
    void listeners.registered.add(tuple(listener, name));
  return {
    addPropertyChangeListener: [
      mutator([Listener], (_run, self, listener) => register(self, listener, null)),
      mutator([Str, Listener], (_run, self, name, listener) => register(self, listener, name)),
    ],
  };
}

const getter = (field: keyof Change) => pure([], (self: ChangeEvent) => self.change[field] ?? null);
const eventsOf = (...names: string[]) =>
  names.map((name) => instanceParam(`groovy.util.Observable${name}Event`, ChangeEvent));

export const changeEvents = [
  methodsOn(instanceParam(EVENT, ChangeEvent), {
    getSource: pure([], (self) => self.source),
    getPropertyName: getter('propertyName'),
    getOldValue: getter('oldValue'),
    getNewValue: getter('newValue'),
  }),
  methodsOn(eventsOf('Map$MultiProperty'), { getEvents: getter('events') }),
  methodsOn(eventsOf('List$Element'), { getIndex: getter('index') }),
  methodsOn(eventsOf('Map$PropertyCleared', 'List$ElementCleared', 'List$MultiElementAdded'), {
    getValues: getter('values'),
  }),
];
