/** The classes of the JDK's and Groovy's iterators. Those that are not listed have no name. */
import { GArray } from '../../values/collections/array';
import { GObject, type Value } from '../../values/object';
import { declareClass, type GClass, typeOf } from '../../values/types';

/** Each iterator, and the simple names of the classes that give it. */
const SOURCES: [iterator: string, sources: RegExp][] = [
  ['java.util.ArrayList$Itr', /^(ArrayList|String|GStringImpl|NodeList)$/],
  ['java.util.AbstractList$Itr', /^(EmptyRange|Tuple\d*|ReversedList|Collections\$CopiesList)$/],
  ['java.util.Arrays$ArrayItr', /^Arrays\$ArrayList$/],
  ['java.util.LinkedList$ListItr', /^LinkedList$/],
  ['java.util.Vector$Itr', /^(Vector|Stack)$/],
  ['java.util.ArrayDeque$DeqIterator', /^ArrayDeque$/],
  ['java.util.PriorityQueue$Itr', /^PriorityQueue$/],
  ['java.util.Collections$EmptyIterator', /^(NullObject|Collections\$Empty\w+)$/],
  ['java.util.Collections$UnmodifiableCollection$1', /^Collections\$Unmodifiable(\w*List|\w*Set|Collection)$/],
  ['java.util.ImmutableCollections$ListItr', /^(ImmutableCollections\$List\w+|Collectors\$Partition)$/],
  ['java.util.ImmutableCollections$SetN$SetNIterator', /^ImmutableCollections\$SetN$/],
  ['java.util.ReverseOrderListView$DescendingIterator', /^ReverseOrderListView/],
  ['java.util.HashMap$KeyIterator', /^(HashSet|HashMap\$KeySet)$/],
  ['java.util.HashMap$ValueIterator', /^HashMap\$Values$/],
  ['java.util.HashMap$EntryIterator', /^HashMap(\$EntrySet)?$/],
  ['java.util.TreeMap$KeyIterator', /^(TreeSet|TreeMap\$KeySet)$/],
  ['java.util.TreeMap$ValueIterator', /^TreeMap\$Values$/],
  ['java.util.TreeMap$EntryIterator', /^TreeMap(\$EntrySet)?$/],
  ['java.util.LinkedHashMap$LinkedKeyIterator', /^(LinkedHashSet|LinkedHashMap\$LinkedKeySet)$/],
  ['java.util.LinkedHashMap$LinkedValueIterator', /^LinkedHashMap\$LinkedValues$/],
  ['java.util.LinkedHashMap$LinkedEntryIterator', /^(LinkedHashMap(\$LinkedEntrySet)?|LazyMap|ConfigObject)$/],
  ['java.util.concurrent.CopyOnWriteArrayList$COWIterator', /^CopyOnWriteArrayList$/],
  ['java.util.concurrent.ConcurrentHashMap$EntryIterator', /^ConcurrentHashMap$/],
  ['groovy.lang.IntRange$IntRangeIterator', /^IntRange$/],
  ['groovy.lang.NumberRange$StepIterator', /^NumberRange$/],
  ['groovy.lang.ObjectRange$StepIterator', /^ObjectRange$/],
];

/** These hand out the iterator of what they wrap, which is their first part. */
const TRANSPARENT = /^(Collections\$Synchronized\w+|(List|Map)WithDefault)$/;

export const iteratorClass = (name: string): GClass =>
  declareClass(name, name.endsWith('ListItr') ? 'java.util.ListIterator' : 'java.util.Iterator');

const byType = new WeakMap<GClass, GClass | undefined>();

export function iteratorClassOf(source: Value): GClass | undefined {
  if (source instanceof GArray) return iteratorClass('java.util.Arrays$ArrayItr');
  const type = typeOf(source);
  if (byType.has(type)) return byType.get(type);
  const shortName = type.name.slice(type.name.lastIndexOf('.') + 1);
  if (TRANSPARENT.test(shortName) && source instanceof GObject) {
    const [wrapped = null] = source.parts?.() ?? [];
    return iteratorClassOf(wrapped);
  }
  const name = SOURCES.find(([, sources]) => sources.test(shortName))?.[0];
  byType.set(type, name === undefined ? undefined : iteratorClass(name));
  return byType.get(type);
}
