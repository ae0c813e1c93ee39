import { expect, test } from 'vitest';
import { problemsOf } from '../../server/src/features/diagnostics';
import { limits, marked, reportOf } from './source';

test.each([
  ['[1, 0].collect { «1 / it» }', 'error', 'ArithmeticException: Division by zero'],
  ['[1].findAll { it > 1 }\n  .«first()»', 'error', 'NoSuchElementException'],
  ['[1].findAll { it }.«nothing()»', 'error', 'MissingMethodException: No signature of method'],
  ['// @sample xs = []\nxs.«first()»', 'information', 'Assumes'],
])('the exception in %j', (text, severity, message) => {
  const { source, span } = marked(text);
  expect(problemsOf(source, reportOf(source), limits)).toEqual([
    { severity, span, message: expect.stringContaining(message) },
  ]);
});

test.each(['try { [].first() } catch (e) { }', "params.A.tokenize(',').first()", '[1].collect {'])(
  'none in %s',
  (source) => {
    expect(problemsOf(source, reportOf(source), limits)).toEqual([]);
  },
);
