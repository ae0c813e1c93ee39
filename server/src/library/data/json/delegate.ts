/** Closures that describe JSON: each call in one becomes an entry. */
import { GClosure } from '../../../values/closure';
import { GArray } from '../../../values/collections/array';
import { ArrayList } from '../../../values/collections/array-list';
import { iterate } from '../../../values/collections/iterate';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { GObject, type Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, type GClass, isInstance, OBJECT } from '../../../values/types';
import { known } from '../../../values/unknown';
import type { Run } from '../../run';
import { DELEGATE_FIRST, delegating } from '../delegation';

class JsonDelegate extends GObject {
  readonly content = new LinkedHashMap();

  constructor(private readonly run: Run) {
    super();
  }

  get type(): GClass {
    return classNamed('groovy.json.JsonDelegate');
  }

  override getProperty(name: string): Value | undefined {
    return name === 'content' ? this.content : undefined;
  }

  /** A lone closure is kept as it is, and runs when the JSON is written. */
  override methodMissing(name: string, args: Value[]): Value {
    const value = args.length === 1 ? args[0]! : (describedItems(this.run, args) ?? this.listOf(args));
    this.content.put(name, value);
    return value;
  }

  override storage(): Mutable {
    return this.content;
  }

  override parts(): Iterable<Value> {
    return [this.content];
  }

  private listOf(args: Value[]): Value {
    return this.run.invoke(classNamed('java.util.Arrays'), 'asList', new GArray(OBJECT, args.slice()));
  }
}

export function described(run: Run, closure: GClosure, args: Value[] = []): LinkedHashMap {
  const delegate = new JsonDelegate(run);
  delegating(run, closure, delegate, DELEGATE_FIRST).apply(args);
  return delegate.content;
}

/** For the arguments `(items) { item -> … }`, a map for each item. */
export function describedItems(run: Run, args: Value[]): ArrayList | undefined {
  const [items = null, closure = null] = args;
  if (args.length !== 2 || !(known(closure) instanceof GClosure)) return undefined;
  if (!(items instanceof GArray) && !isInstance(items, classNamed('java.lang.Iterable'))) return undefined;
  if ((closure as GClosure).arity !== 1 || (items instanceof GArray && items.component.shape.boxed)) {
    return unsupported('this way of building JSON from items');
  }
  return new ArrayList(Array.from(iterate(items), (item) => described(run, closure as GClosure, [item])));
}
