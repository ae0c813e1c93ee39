/** A Spliterator as a script uses one: to walk in order, or to stream an Iterable. */
import { GIterator } from '../../values/collections/iterator';
import { NavigableSet, TreeMap } from '../../values/collections/tree-map';
import { WrappedList } from '../../values/collections/views/wrapped-collections';
import { Mutable, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { declareClass, type GClass, someClassOf, typeOf } from '../../values/types';
import { fn, pure } from '../entries';
import { walk } from '../iterables/items';
import { callForEach } from '../iterables/looping';
import { AnyIterable, Bool, instanceParam, written } from '../params';
import { Consumer } from '../streams/functions';
import { OBJECTS } from '../streams/kinds';
import { streamOver } from '../streams/sources';
import { methodsOn, mutator, staticsOn } from '../table';

const SPLITERATOR = 'java.util.Spliterator';
const UNNAMED = someClassOf(SPLITERATOR);

/** Each spliterator, and the classes that give it. */
const CLASSES: [spliterator: string, sources: RegExp][] = [
  ['ArrayList$ArrayListSpliterator', /^java\.util\.ArrayList$/],
  ['LinkedList$LLSpliterator', /^java\.util\.LinkedList$/],
  ['Vector$VectorSpliterator', /^java\.util\.(Vector|Stack)$/],
  ['ArrayDeque$DeqSpliterator', /^java\.util\.ArrayDeque$/],
  ['HashMap$KeySpliterator', /^java\.util\.HashSet$/],
  ['TreeMap$KeySpliterator', /^java\.util\.TreeSet$/],
  ['PriorityQueue$PriorityQueueSpliterator', /^java\.util\.PriorityQueue$/],
  ['Spliterators$ArraySpliterator', /^java\.util\.(Arrays\$ArrayList|concurrent\.CopyOnWriteArrayList)$/],
  ['Spliterators$IteratorSpliterator', /^(java\.util\.LinkedHash(Set|Map\$Linked\w+)|groovy\.lang\.\w+Range)$/],
  ['Spliterators$EmptySpliterator$OfRef', /^java\.util\.Collections\$Empty(List|Set)$/],
  ['AbstractList$RandomAccessSpliterator', /^groovy\.lang\.Tuple\d*$/],
];

function spliteratorClass(source: Value): GClass {
  if (source instanceof WrappedList && source.type.name.startsWith('java.util.Collections$'))
    return spliteratorClass(source.inner);
  // A part of a TreeSet is a TreeSet too, but has other spliterators.
  if (source instanceof NavigableSet && !(source.map instanceof TreeMap)) return UNNAMED;
  const name = CLASSES.find(([, sources]) => sources.test(typeOf(source).name))?.[0];
  return name === undefined ? UNNAMED : declareClass(`java.util.${name}`, SPLITERATOR);
}

class Spliterator extends Mutable {
  private remaining: GIterator | undefined = undefined;

  constructor(private readonly source: Value) {
    super();
  }

  get type(): GClass {
    return spliteratorClass(this.source);
  }

  /** It binds to its source at its first use. */
  advancing(): GIterator {
    this.reading();
    this.writing();
    return (this.remaining ??= new GIterator(streamOver(OBJECTS, this.source).joinedCursor(), [this.source]));
  }

  override parts(): Iterable<Value> {
    return [this.source, this.remaining ?? null];
  }
}

const AnySpliterator = instanceParam(SPLITERATOR, Spliterator);

export const spliterators = [
  methodsOn(AnyIterable, { spliterator: pure([], (self) => new Spliterator(self)) }),
  methodsOn(AnySpliterator, {
    tryAdvance: mutator([Consumer], (_run, self, action) => {
      const items = self.advancing();
      if (!items.hasNext()) return false;
      action.call(items.next());
      return true;
    }),
    forEachRemaining: mutator([Consumer], (_run, self, action) => callForEach(walk(self.advancing()), action)),
  }),
  staticsOn('java.util.stream.StreamSupport', {
    stream: fn([written(AnySpliterator), Bool], (source, isParallel) =>
      isParallel ? unsupported('a parallel stream') : streamOver(OBJECTS, source.advancing()),
    ),
  }),
];
