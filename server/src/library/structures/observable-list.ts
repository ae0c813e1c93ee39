import { GArray } from '../../values/collections/array';
import { ArrayList } from '../../values/collections/array-list';
import type { GCollection, GList } from '../../values/collections/collection';
import type { Cursor } from '../../values/collections/cursor';
import { WrappedList } from '../../values/collections/views/wrapped-collections';
import { wrapList } from '../../values/collections/views/wrappers';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { classNamed, OBJECT } from '../../values/types';
import { known } from '../../values/unknown';
import { fn, pure } from '../entries';
import { normalIndex } from '../iterables/bounds';
import { addAll, listOf } from '../iterables/items';
import { Any, Collection, instanceParam, Int, List, Stored } from '../params';
import { methodsOn, mutator, overload, staticsOn } from '../table';
import { ChangeEvent, Listeners, listening } from './change-events';

const CLASS = 'groovy.util.ObservableList';

/** The table's methods change `inner` and report it. Which events any other change would send is not known. */
class ObservableList extends WrappedList {
  readonly listeners = new Listeners();

  constructor(inner: GList = new ArrayList()) {
    super(classNamed(CLASS), inner, 'open');
  }

  override get writable(): GList {
    return this.listeners.registered.size > 0
      ? unsupported('the events of this change to an ObservableList')
      : this.inner;
  }

  override remove(item: Value): boolean {
    return this.writable.remove(item);
  }

  override cursor(): Cursor {
    const cursor = this.inner.cursor();
    const remove = (): void => {
      this.writable.checkWritable();
      cursor.remove!();
    };
    return { hasNext: () => cursor.hasNext(), next: () => cursor.next(), remove };
  }

  override javaText(): string {
    return unsupported("Java's text of an ObservableList");
  }

  override get active(): boolean {
    return true;
  }

  override parts(): Iterable<Value> {
    return [this.inner, this.listeners.registered];
  }

  report(kind: string, index: number, oldValue: Value, newValue: Value, values: Value = null): void {
    const change = { propertyName: 'content', index, oldValue, newValue, values };
    this.listeners.fire(new ChangeEvent(`${CLASS}$${kind}Event`, this, change));
  }

  reportMany(kind: string, index: number, values: GList): void {
    this.report(kind, index, new GArray(OBJECT, []), new GArray(OBJECT, []), wrapList('Unmodifiable', values));
  }

  resizing<T>(change: () => T): T {
    const { size } = this;
    const result = change();
    this.listeners.fireSize(this, size, this.size);
    return result;
  }
}

function insert(list: ObservableList, index: number, item: Value): void {
  charge(1);
  list.resizing(() => {
    list.inner.insert(index, item);
    list.report('ElementAdded', index, null, item);
  });
}

function removeAt(list: ObservableList, index: number): Value {
  return list.resizing(() => {
    const old = list.inner.removeAt(index);
    list.report('ElementRemoved', index, old, null);
    return old;
  });
}

function replace(list: ObservableList, index: number, item: Value): Value {
  const old = list.inner.set(index, item);
  list.report('ElementUpdated', index, known(old), item);
  return old;
}

function append(list: ObservableList, source: GCollection): boolean {
  const [{ size }, values] = [list, listOf(source)];
  if (values.size === 0) return false;
  return list.resizing(() => {
    addAll(list.inner, values.items);
    list.reportMany('MultiElementAdded', size, values);
    return true;
  });
}

export const observableList = [
  staticsOn(CLASS, { new: [fn([], () => new ObservableList()), fn([List], (inner) => new ObservableList(inner))] }),
  methodsOn(instanceParam(CLASS, ObservableList), {
    ...listening<ObservableList>(),
    getSize: pure([], (self) => self.size),
    getContent: pure([], (self) => wrapList('Unmodifiable', self.inner)),
    subList: overload([Int, Int], (run, self, from, to) => run.invoke(self.inner, 'subList', from, to)),
    add: [
      mutator([Stored], (_run, self, item) => {
        insert(self, self.size, item);
        return true;
      }),
      mutator([Int, Stored], (_run, self, index, item) => insert(self, index, item)),
    ],
    leftShift: mutator([Stored], (_run, self, item) => {
      insert(self, self.size, item);
      return self;
    }),
    addAll: mutator([Collection], (_run, self, source) => append(self, source)),
    set: mutator([Int, Stored], (_run, self, index, item) => replace(self, index, item)),
    putAt: mutator([Int, Stored], (_run, self, index, item) => {
      const position = normalIndex(index, self.size);
      if (position < self.size) replace(self, position, item);
      else for (let at = self.size; at <= position; at++) insert(self, at, at === position ? item : null);
    }),
    remove: [
      mutator([Int], (_run, self, index) => removeAt(self, index)),
      mutator([Any], (_run, self, item) => {
        const index = self.indexOf(item);
        if (index >= 0) removeAt(self, index);
        return index >= 0;
      }),
    ],
    clear: mutator([], (_run, self) =>
      self.resizing(() => {
        const values = listOf(self);
        self.inner.clear();
        if (values.size > 0) self.reportMany('ElementCleared', 0, values);
      }),
    ),
  }),
];
