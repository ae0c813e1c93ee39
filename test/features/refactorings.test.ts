/** Each result, and each script that is split, is a case of refactorings.cases, so real Groovy has run it. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ASSERT_ITEMS, assertSiteAt, insertAssert } from '../../server/src/features/refactorings/insert-assert';
import { splitChain } from '../../server/src/features/refactorings/split-chain';
import { readRecords } from '../oracle/case-records';
import { CASES } from '../oracle/folders';
import { applied, focusOn, marked } from './source';

const records = readRecords(join(CASES, 'refactorings.cases'));

function inRealGroovy(source: string) {
  const record = records.get(source);
  if (!record) throw new Error(`This is not a recorded case:\n${source}`);
  const { steps: _, ...outcome } = record;
  return outcome;
}

function split(text: string) {
  const { source, program, span } = marked(text);
  return applied(source, splitChain(source, program, span.start));
}

function asserted(text: string) {
  const { source, program, span } = marked(text);
  const site = assertSiteAt(source, program, span.start);
  const focused = site && focusOn(source, site.span, ASSERT_ITEMS);
  return applied(source, site && focused ? insertAssert(source, site, focused) : []);
}

test.each([
  ['def a = [1, 2].col‸lect { it * 2 }.sum()', 'def a = [1, 2]\n    .collect { it * 2 }\n    .sum()'],
  [
    "[[a: 'x']]*.a?.col‸lect { it }*.size().sum().toString()",
    "[[a: 'x']]*.a\n    ?.collect { it }\n    *.size()\n    .sum()\n    .toString()",
  ],
  ['[1, 2]\n  .col‸lect { it }.findAll { it > 1 }', '[1, 2]\n  .collect { it }\n  .findAll { it > 1 }'],
  ['println 1 + [1, 2].reverse().fi‸rst()', 'println 1 + [1, 2]\n    .reverse()\n    .first()'],
  ["[1].col‸lect {\n    '''a\nb''' + it\n}.join()", "[1]\n    .collect {\n        '''a\nb''' + it\n    }\n    .join()"],
])('splits %j', (text, expected) => {
  expect(split(text)).toBe(expected);
  expect(inRealGroovy(expected)).toEqual(inRealGroovy(marked(text).source));
});

test('splits with the line ends and indentation of the file', () => {
  expect(split('if (a) {\r\n\txs.so‸rt().sum()\r\n}')).toBe('if (a) {\r\n\txs\r\n\t\t.sort()\r\n\t\t.sum()\r\n}');
});

test.each(['xs.su‸m()', 'xs\n  .so‸rt()\n  .sum()', '"${xs.so‸rt().sum()}"', "xs.ta‸ke 2 join ','"])(
  'does not split %j',
  (text) => {
    expect(split(text)).toBe(marked(text).source);
  },
);

test.each([
  ['def a = [1, 2].col‸lect { it * 2 } // doubled', 'def a = [1, 2].collect { it * 2 } // doubled\nassert a == [2, 4]'],
  ['a = [1, 2].su‸m()', 'a = [1, 2].sum()\nassert a == 3'],
  ['Set a = [1, 1].col‸lect { it }', 'Set a = [1, 1].collect { it }\nassert a == [1] as Set'],
  ['[1, 2].group‸By { it % 2 }', 'assert [1, 2].groupBy { it % 2 } == [1: [1], 0: [2]]'],
  ['[a: 1].val‸ues()', 'assert [a: 1].values().toList() == [1]'],
  ["['a'].with‸Index()", "assert ['a'].withIndex() == [Tuple.tuple('a', 0)]"],
  ['[1].group‸By { "k$it" }', 'assert [1].groupBy { "k$it" } == [("${\'k1\'}"): [1]]'],
  ['[1L, -1].group‸By { it }', 'assert [1L, -1].groupBy { it } == [(1L): [1L], (-1): [-1]]'],
  ['[a: 1].ma‸x { it.value }', "assert [a: 1].max { it.value } == new MapEntry('a', 1)"],
  ['[0.1f, 1e20d, 6 / 2].col‸lect()', 'assert [0.1f, 1e20d, 6 / 2].collect() == [0.1f, 1.0E20d, 3 as BigDecimal]'],
  ["['a' as char, 1..3].col‸lect()", "assert ['a' as char, 1..3].collect() == ['a' as char, (1..3)]"],
  ["'a,b'.spl‸it(',')", "assert 'a,b'.split(',') == ['a', 'b'] as String[]"],
  [String.raw`['\\', "'", '$a', '\t'].jo‸in('')`, String.raw`assert ['\\', "'", '$a', '\t'].join('') == '\\\'$a\t'`],
  [
    "def a = [1, 2].col‸lect { 'x' * 50 }",
    `def a = [1, 2].collect { 'x' * 50 }\nassert a == [\n    '${'x'.repeat(50)}',\n    '${'x'.repeat(50)}'\n]`,
  ],
])('asserts %j', (text, expected) => {
  expect(asserted(text)).toBe(expected);
  expect(inRealGroovy(expected)).toEqual({ type: 'null', text: 'null' });
});

test.each([
  ['an assumed value', '// @sample xs = [1]\nxs.su‸m()'],
  ['a statement that runs twice', 'for (n in 1..2) {\n  def a = [n].su‸m()\n  println a\n}'],
  ["a method's result", 'def f() {\n  [1].su‸m()\n}'],
  ['a value without a literal', '[1].col‸lect { n -> { -> n } }'],
  ['a value that equals no literal', '[[a: 1]].col‸lect { it.values() }'],
  ['a large value', '(1..5000).col‸lect { it }'],
  ['a statement that others follow on its line', 'def a = [1].col‸lect(); a << 2'],
  ['a command chain', '[1, 2].ta‸ke 1'],
])('does not assert %s', (_, text) => {
  expect(asserted(text)).toBe(marked(text).source);
});
