import { describe, expect, test } from 'vitest';
import { linksOf } from './explore';

/** Each line is a chain, then `//` and its last stage's links, or `none`. `n` counts from 0. */
function expectLinks(table: string): void {
  const rows = table.trim().split('\n');
  test.each(rows.map((row) => row.split(' // ').map((part) => part.trim())))('%s', (chain, links) => {
    expect(linksOf(`def n = 0\n${chain}`) ?? 'none').toBe(links);
  });
}

describe('mapping', () =>
  expectLinks(`
    [1, 1, 1].collect { it }                          // mapped 0>0 1>1 2>2
    (1..2).collect { it * 2 }                         // mapped 0>0 1>1
    (1.5..2.5).collect { it }                         // mapped 0>0 1>1
    [a: 1, b: 1].collect { k, v -> v }                // mapped 0>0 1>1
    ['1', '1'].collect(Integer.&parseInt)             // mapped 0>0 1>1
    ['a', null]*.size()                               // mapped 0>0 1>1
    [[a: 1], null]*.a                                 // mapped 0>0 1>1
    [[a: 1], null, [a: 1]].toList().a                 // mapped 0>0 2>1
    [1, 1, 1].findResults { n++ == 1 ? null : 5 }     // mapped 0>0 2>1
    [1, 1].collect([]) { it }                         // mapped 0>0 1>1
    [1, 2].collectEntries(new TreeMap()) { [-it, 0] } // mapped 0>1 1>0
    List.metaClass.other = { }; [1].collect { it }    // mapped 0>0
    [1, 1].withIndex()                                // mapped 0>0 1>1
    [1, 1].indexed(1)                                 // mapped 0>0 1>1
    [a: 1, b: 1].keySet()                             // mapped 0>0 1>1
    [a: 1, b: 1].values()                             // mapped 0>0 1>1
    [a: 1, b: 1].entrySet()                           // kept 0>0 1>1
    [1, 1].each { }                                   // kept 0>0 1>1
    [1, 1, 1].collectEntries { [(n++ % 2): it] }      // mapped 0~0 1>1 2>0
    [1, 1].collectEntries { n++ ? [a: 1, b: 2] : [:] } // mapped 1>0 1>1
    [['a', 1], ['a', 1], ['b', 1]].collectEntries()   // mapped 0~0 1>0 2>1
    ['a', 'a'].collectEntries { [(n++ ? "$it" : it): 1] } // mapped 0>0 1>1
  `));

describe('filtering', () =>
  expectLinks(`
    [1, 1, 1].findAll { n++ != 1 }                    // kept 0>0 2>1
    [1, 1, 1].grep { n++ }                            // kept 1>0 2>1
    ([3, 1, 2] as Set).findAll { it > 1 }             // kept 0>0 2>1
    [a: 1, b: 1].findAll { k, v -> k == 'b' }         // kept 1>0
    ['ab', 'c', 'ab'].findAll { it =~ /a/ }           // kept 0>0 2>1
    [1, 'a', 1].grep(Integer)                         // kept 0>0 2>1
    [0, 1, 0, 1].findAll()                            // kept 1>0 3>1
    [1, 2, 1, 3].minus([1])                           // kept 1>0 3>1
    [1, 2, 1].intersect([1])                          // kept 0>0 2>1
    [a: 1, b: 1, c: 1].subMap(['c', 'a'])             // kept 0>1 2>0
    [1, 1, 1].take(2)                                 // kept 0>0 1>1
    [1, 1, 1].drop(2)                                 // kept 2>0
    [1, 1, 1].takeRight(2)                            // kept 1>0 2>1
    [1, 1, 1].dropWhile { n++ < 1 }                   // kept 1>0 2>1
    [1, 1].tail()                                     // kept 1>0
    [1, 1].plus([1])                                  // kept 0>0 1>1
    [a: 1, b: 1].plus([a: 2])                         // kept 0~0 1>1
    [1, 1, 1].unique()                                // kept 0>0 1~0 2~0
    [1, 2, 1.0, 2].unique(false)                      // kept 0>0 1>1 2~0 3~1
    ['a', 'bb', 'c'].toUnique { it.size() }           // kept 0>0 1>1 2~0
    [1, 1, 1].unique { a, b -> n++ == 2 ? 0 : 1 }     // kept 0>0 1>1 2~1
    [2, 1, 2].toSet()                                 // kept 0>1 1>0 2~1
  `));

describe('ordering', () =>
  expectLinks(`
    [2, 1, 2, 1].sort()                               // moved 0>2 1>0 2>3 3>1
    [1, 1, 1].sort { a, b -> -1 }                     // moved 0>2 1>1 2>0
    [1, 1, 1].sort { a, b -> 0 }                      // moved 0>0 1>1 2>2
    [1, 1, 1].toSorted { n++ }                        // moved 0>2 1>1 2>0
    ['bb', 'a', 'cc'].sort(false) { -it.size() }      // moved 0>0 1>2 2>1
    [b: 1, a: 1].sort()                               // moved 0>1 1>0
    [a: 2, b: 1].sort { it.value }                    // moved 0>1 1>0
    [1, 1, 1].reverse()                               // moved 0>2 1>1 2>0
    [1, 1].reverse(true)                              // moved 0>1 1>0
  `));

describe('grouping and flattening', () =>
  expectLinks(`
    [1, 1, 1].groupBy { n++ % 2 }                     // grouped 0>0 1>1 2>0
    [1, 1, 1].countBy { n++ > 0 }                     // grouped 0>0 1>1 2>1
    [1, 1].groupBy { [1, 1L][n++] }                   // grouped 0>0 1>1
    [1, 2, 3].groupBy({ it % 2 }, { it })             // grouped 0>0 1>1 2>0
    [a: 1, b: 2, c: 1].groupBy { it.value }           // grouped 0>0 1>1 2>0
    [1, 1, 1].split { n++ == 1 }                      // grouped 0>1 1>0 2>1
    [1, 1, 1].collate(2)                              // grouped 0>0 1>0 2>1
    [1, 1, 1].collate(2, 1, false)                    // grouped 0>0 1>0 1>1 2>1
    [1, 1, 1].chop(1, 1)                              // grouped 0>0 1>1
    [1, 1, 1].collectMany { [it] * n++ }              // flattened 1>0 2>1 2>2
    def all = []; [1, 1].collectMany { all << it }    // flattened 0>0 1>1 1>2
    [[1, [1]], [], 1].flatten()                       // flattened 0>0 0>1 2>2
    [[1], [1, 1]].sum()                               // flattened 0>0 1>1 1>2
    'a,a'.tokenize(',')                               // flattened 0>0 0>1
    [[1, 1], [1, 1, 1]].transpose()                   // transposed 0>0 0>1 1>0 1>1
    [[1], []].transpose()                             // transposed
  `));

describe('reducing', () =>
  expectLinks(`
    [1, 1].sum()                                      // merged 0>0 1>0
    [1, 1].inject(0) { a, b -> a + b }                // merged 0>0 1>0
    [1, 1].join('-')                                  // merged 0>0 1>0
    [1, 1, 1].count { n++ }                           // merged 1>0 2>0
    [1, 1, 1].find { n++ == 1 }                       // picked 1>0
    [1, 1].find { false }                             // picked
    [1, 1].findResult { n++ ? 'x' : null }            // picked 1>0
    [1, 1, 1].max { n++ % 2 }                         // picked 1>0
    [null, 2, 1, 1].min()                             // picked 2>0
    [a: 1, b: 2].max { it.value }                     // picked 1>0
    [[1], [1, 2]].max { it.size() }                   // picked 1>0 1>1
    [1, 1].last()                                     // picked 1>0
    [1, 1].toList()[-1]                               // picked 1>0
    [1, 2].groupBy { "k$it" as String }.k2            // picked 1>0
  `));

describe('what is not certain has no links', () =>
  expectLinks(`
    [1, 1, 1].findAll { n++ ? [1] : [] }              // none
    [1, 2].inject([]) { all, x -> [x] + all }         // none
    [1, 2].collect([0]) { it }                        // none
    [1, 1].plus(0, [1])                               // none
    [[1, 2], [3]].combinations()                      // none
    [1, 2].iterator().collect { it }                  // none
    def xs = [1, 2, 3]; xs.take(xs.remove(0))         // none
    def xs = [1, 2]; xs.collect { xs[1] = 5; it }     // none
    ArrayList.metaClass.reverse = { -> delegate + [] }; [1, 1].reverse() // none
    new groovy.xml.XmlParser().parseText('<r><a><b/><b/></a><a/></r>').a.each { }.b // none
    [1, 2].findAll { it > LIMIT }                     // none
    class Odd extends ArrayList { def reverse() { [1, 1] } }; def xs = new Odd(); xs << 1 << 1; xs.reverse() // none
  `));

test('a closure that runs its own chain again is linked by its outer calls', () => {
  const source = 'def f\nf = { xs -> xs.findAll‸ { it == 2 ? f([2 + 1, 1]) != null : false } }\nf([1, 2, 1])';
  expect(linksOf(source)).toBe('kept 1>0');
});

test('a sample that stands in for a step is not linked to its receiver', () => {
  expect(linksOf('// @sample xs.sum() = 7\ndef xs = [1, N]\nxs.sum()')).toBeUndefined();
});

test('links hold under assumptions, and past holes', () => {
  expect(linksOf('// @sample xs = [1, 2]\nxs.findAll { it > 1 }')).toBe('kept 1>0');
  expect(linksOf('[1, 1].collect { "v$TAG" }')).toBe('mapped 0>0 1>1');
});

test('where either of two runs may be the first, links need both to agree', () => {
  const source = (second: number) =>
    `def f(at) { def n = 0; [1, 1].findAll‸ { n++ == at } }\nif (X) f(0)\nf(${second})`;
  expect(linksOf(source(0))).toBe('kept 0>0');
  expect(linksOf(source(1))).toBeUndefined();
});

test('a long sort of equal items is followed through its merges', () => {
  const chain = (items: string) => `def r = new Random(1)\n${items}.toSorted { a, b -> r.nextInt(9) ? 1 : -1 }`;
  const moves = linksOf(chain('(1..70)'));
  expect(moves).not.toMatch(/^moved 0>0 1>1 2>2 3>3 4>4 .* 68>68 69>69$/);
  expect(moves).toMatch(/^moved/);
  expect(linksOf(chain('([1] * 70)'))).toBe(moves);
});
