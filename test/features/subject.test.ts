import { expect, test } from 'vitest';
import { subjectSelected, subjectUnderMouse } from '../../server/src/features/subject';
import { marked } from './source';

test.each([
  ['def a = xs.find‸All { it }.sum()', 'xs.findAll { it }'],
  ['def a = xs.findAll‸ { it }.sum()', 'xs.findAll { it }'],
  ['def ‸a = xs.sum()', 'a'],
  ['xs.collect { ro‸w -> row }', 'row'],
  ['xs.collect { it.na‸me }', 'it.name'],
  ['def a = 1 ‸+ 2', '1 + 2'],
  ['d‸ef a = 1', undefined],
  ["def a = 'te‸xt'", undefined],
  ['xs.collect {  ‸  it }', undefined],
  ['xs.collect(/* a no‸te */ f)', undefined],
])('under the mouse in %s', (text, expected) => {
  const { source, program, span } = marked(text);
  const found = subjectUnderMouse(source, program, span.start)?.span;
  expect(found && source.slice(found.start, found.end)).toBe(expected);
});

test.each([
  ['xs.fi‸ndAll { it }.sum()', 'xs.findAll { it }.sum()'],
  ['xs.findAll { it.o‸pen }.sum()', 'xs.findAll { it.open }.sum()'],
  ['xs.collect { it.s‸um() }', 'it.sum()'],
  ['d‸ef a = xs.sum()', 'xs.sum()'],
  ['‸   a = xs.sum()', 'xs.sum()'],
  ['a = xs.sum()  // a note‸', 'xs.sum()'],
  ['a = xs‸\n  .findAll { it }\n  .sum()', 'xs\n  .findAll { it }\n  .sum()'],
  ['xs.each {\n  def ‸b = it + 1\n}', 'it + 1'],
  ['def a = [1, ‸2]', '[1, 2]'],
  ['a = 1\n‸\nb = 2', undefined],
  ['a = «xs.findAll { it }».sum()', 'xs.findAll { it }'],
  ['a = xs«.findAll { it } ».sum()', 'xs.findAll { it }'],
  ['def «a» = xs.sum()', 'a'],
  ['«a = xs.sum();\nb = a + 1;\n»c = 2', 'a + 1'],
  ['«while (a) {}»', undefined],
])('selected in %j', (text, expected) => {
  const { source, program, span } = marked(text);
  const found = subjectSelected(source, program, span)?.span;
  expect(found && source.slice(found.start, found.end)).toBe(expected);
});

test('a whole chain takes in the steps after a selection', () => {
  const { source, program, span } = marked('def a = «xs.findAll { it }».sum()');
  expect(subjectSelected(source, program, span, true)).toMatchObject({ title: 'sum', variable: 'a' });
});
