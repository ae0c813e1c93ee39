/** Groovy expressions of each type that the tables name. Those with `u` have a place for an unknown. */
import { choices } from '../differential/random';

const LISTS = '[2, 1, 2] ¦ [[1, 2], [3, 4]] ¦ [u] ¦ [2, u, 1] ¦ [u, u] ¦ [[1, u], [2, 3]] ¦ [[1, 2], u]';
const MAPS = '[a: 1, b: 2] ¦ [a: [1], (1): null] ¦ [a: u, b: 2] ¦ [a: [u], (1): u]';
const SETS = '[2, 1] as Set ¦ [[1], [2]] as Set';
const CLOSURES = `{ it } ¦ { a, b -> b } ¦ { u } ¦ { a, b -> u } ¦ { a, b, c -> u } ¦ { [it, u] } ¦ { [u, 1] }
  { it == 1 ? u : it }`;
const TEXTS = "'a b' ¦ 'a'";
const NUMBERS = '1 ¦ 2';

const each = (samples: string, form: (sample: string) => string) => choices(samples).map(form).join(' ¦ ');

const BY_TYPE: [types: string, samples: string][] = [
  ['Object', '1 ¦ [1, 2] ¦ u ¦ [1, u] ¦ [a: u]'],
  ['Iterable Collection List ArrayList SequencedCollection', LISTS],
  ['LinkedList Queue Deque', each(LISTS, (list) => `new LinkedList(${list})`)],
  ['ArrayDeque', 'new ArrayDeque([2, 1]) ¦ new ArrayDeque([[u], [1]])'],
  ['PriorityQueue', 'new PriorityQueue([2, 1])'],
  ['Stack Vector', each(LISTS, (list) => `${list} as Stack`)],
  ['Tuple Tuple2', 'new Tuple2(1, 2) ¦ new Tuple2(1, u)'],
  ['Set HashSet LinkedHashSet SequencedSet', SETS],
  ['SortedSet NavigableSet TreeSet', '[2, 1] as TreeSet'],
  ['Map HashMap LinkedHashMap SequencedMap', MAPS],
  ['SortedMap NavigableMap TreeMap', 'new TreeMap([a: 1, b: 2]) ¦ new TreeMap([a: u, b: 2])'],
  ['Map$Entry', '[a: 1].entrySet().first() ¦ [a: u].entrySet().first()'],
  ['Iterator', each(LISTS, (list) => `${list}.iterator()`)],
  ['ListIterator', each(LISTS, (list) => `${list}.listIterator()`)],
  ['Stream BaseStream', each(LISTS, (list) => `${list}.stream()`)],
  ['Optional', 'Optional.of(1) ¦ Optional.empty() ¦ Optional.of([u])'],
  ['Object[]', each(LISTS, (list) => `${list} as Object[]`)],
  ['int[]', '[2, 1] as int[]'],
  ['Range IntRange', '0..1 ¦ 1..0'],
  ['String CharSequence Comparable', TEXTS],
  ['GString GStringImpl', '"a${1}" ¦ "a${[u]}"'],
  ['StringBuilder Appendable', "new StringBuilder('ab')"],
  ['Pattern', '~/\\w/'],
  ['Matcher', "'a b' =~ /\\w/"],
  ['int Integer long Long Number', NUMBERS],
  ['boolean Boolean', 'true ¦ false'],
  ['Class', 'Set ¦ String ¦ int[]'],
  ['Closure Comparator Function BiFunction UnaryOperator BinaryOperator Predicate BiPredicate', CLOSURES],
  ['Supplier Consumer BiConsumer ToIntFunction ToLongFunction ToDoubleFunction', CLOSURES],
  ['Collector', 'java.util.stream.Collectors.toSet() ¦ java.util.stream.Collectors.groupingBy { u }'],
];

const SAMPLES = new Map(BY_TYPE.flatMap(([types, text]) => types.split(' ').map((type) => [type, choices(text)])));

export function samplesOf(className: string): { plain: string[]; holed: string[] } {
  const all = SAMPLES.get(className.replace(/^.*\./, '')) ?? [];
  const isHoled = (sample: string) => /\bu\b/.test(sample);
  return { plain: all.filter((sample) => !isHoled(sample)), holed: all.filter(isHoled) };
}
