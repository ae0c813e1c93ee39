/** Methods that work on a text line by line. */
import type { GClosure } from '../../values/closure';
import { ArrayList } from '../../values/collections/array-list';
import { charge } from '../../values/heap';
import { arithmeticError } from '../../values/numbers/rounding';
import type { Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { pure } from '../entries';
import { Bool, Char, Closure, Int, Str, Text } from '../params';
import { OBJECTS } from '../streams/kinds';
import { methodsOn, overload, type Table } from '../table';
import { extend, join, repeat, scanned, splitAt } from './cost';
import { STRINGS } from './params';
import { pieceStream } from './piece-stream';
import { indentOf, isBlank, isSpaceOrControl, stripTrailing } from './whitespace';

const splitLines = (text: string): string[] => splitAt(text, text.includes('\r') ? /\r\n?|\n/ : '\n');

/** A line end at the very end starts no further line. */
export function linesOf(text: string): string[] {
  const lines = splitLines(text);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function mapLines(text: string, change: (line: string) => string): string {
  return join(linesOf(text).map(change), '\n') + (text.endsWith('\n') ? '\n' : '');
}

function eachLine(text: string, first: number, action: GClosure): Value {
  let result: Value = null;
  linesOf(text).forEach((line, index) => {
    result = action.arity === 2 ? action.call2(line, (first + index) | 0) : action.call(line);
  });
  return result;
}

function stripMargin(text: string, mark: string): string {
  return mapLines(text, (line) => {
    const at = indentOf(line, isSpaceOrControl);
    return line[at] === (mark[0] ?? '|') ? line.slice(at + 1) : line;
  });
}

const leastIndent = (lines: string[]): number =>
  lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);

function stripColumns(text: string, count: number): string {
  return count <= 0 || count === Infinity ? text : mapLines(text, (line) => (isBlank(line) ? '' : line.slice(count)));
}

const groovyStripIndent = (text: string): string =>
  stripColumns(text, leastIndent(linesOf(text).filter((line) => !isBlank(line))));

/** In Java's own, the last line counts even if it is blank or empty, and lines lose their trailing spaces. */
function javaStripIndent(text: string): string {
  const lines = splitLines(text);
  const indent = leastIndent(lines.filter((line, index) => index === lines.length - 1 || !isBlank(line)));
  return lines.map((line) => stripTrailing(line.slice(indent))).join('\n');
}

function indent(text: string, count: number): string {
  const margin = text && repeat(' ', Math.max(count, 0));
  const shifted = (line: string): string => (count >= 0 ? margin + line : line.slice(Math.min(-count, indentOf(line))));
  return join(
    linesOf(text).map((line) => `${shifted(line)}\n`),
    '',
  );
}

function expandLine(line: string, tabStop: number): string {
  return splitAt(line, '\t').reduce((expanded, piece) => {
    if (tabStop <= 0) return tabStop === 0 ? arithmeticError('/ by zero') : unsupported('a negative tab stop');
    return extend(expanded, repeat(' ', tabStop - (expanded.length % tabStop)) + piece);
  });
}

function unexpandLine(line: string, tabStop: number): string {
  if (tabStop <= 0) return unsupported('a tab stop that is not positive');
  let text = '';
  let at = 0;
  for (; at + tabStop < line.length; at += tabStop, charge(1)) {
    const kept = stripTrailing(line.slice(at, at + tabStop));
    text += kept.length < tabStop ? `${kept}\t` : kept;
  }
  return text + line.slice(at);
}

const tabbing = (change: (line: string, tabStop: number) => string) => [
  pure([], (self: string) => mapLines(self, (line) => change(line, 8))),
  pure([Int], (self: string, tabStop) => mapLines(self, (line) => change(line, tabStop))),
];

const normalize = pure([], (self: string) => scanned(self).replace(/\r\n?/g, '\n'));

export const lines: Table[] = [
  methodsOn(Text, {
    readLines: overload([], (_, self) => new ArrayList(linesOf(self))),
    eachLine: [pure([Closure], (self, action) => eachLine(self, 0, action)), pure([Int, Closure], eachLine)],
    normalize,
    denormalize: normalize,
    stripMargin: [
      pure([], (self) => stripMargin(self, '|')),
      pure([Text], stripMargin),
      pure([Char], (self, mark) => stripMargin(self, mark.javaText())),
    ],
    stripIndent: [pure([], groovyStripIndent), pure([Int], stripColumns), pure([Bool], groovyStripIndent)],
    expand: tabbing(expandLine),
    unexpand: tabbing(unexpandLine),
    expandLine: pure([Int], expandLine),
    unexpandLine: pure([Int], unexpandLine),
  }),
  methodsOn(Str, {
    stripIndent: [
      pure([], javaStripIndent),
      pure([Bool], (self, isGroovy) => (isGroovy ? groovyStripIndent(self) : javaStripIndent(self))),
    ],
  }),
  methodsOn(STRINGS, {
    indent: pure([Int], indent),
    lines: pure([], (self) => pieceStream(OBJECTS, linesOf(self))),
  }),
];
