import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { illegalArgument, nullPointer } from '../../../values/errors';
import type { Value } from '../../../values/object';
import { javaText } from '../../../values/text';
import { classNamed } from '../../../values/types';
import { constants, fn, pure } from '../../entries';
import { Any, instanceParam, Int, Str, Text } from '../../params';
import type { Run } from '../../run';
import { lambda } from '../../streams/functions';
import { OBJECTS } from '../../streams/kinds';
import { methodsOn, overload, staticsOn, type Table } from '../../table';
import { asString, Sequence, stringArray } from '../params';
import { pieceStream } from '../piece-stream';
import { replace } from '../replacing';
import { FLAGS } from './flags';
import { noteMatcher } from './last-matcher';
import { Matcher } from './matcher';
import { AnyPattern, Pattern } from './pattern';
import { PatternSyntaxException } from './source';

const ALL_FLAGS = 511;

function compile(text: string, flags: number): Pattern {
  return flags & ~ALL_FLAGS
    ? illegalArgument(`Unknown flag 0x${(flags >>> 0).toString(16)}`)
    : new Pattern(text, flags);
}

export function namedGroups(run: Run, pattern: Pattern): Value {
  const map = new LinkedHashMap();
  for (const [name, group] of pattern.program.regex.names) map.put(name, group);
  return run.invoke(classNamed('java.util.Map'), 'copyOf', map);
}

function isCase(pattern: Pattern, candidate: Value): boolean {
  if (candidate === null) return false;
  const matcher = new Matcher(pattern, javaText(candidate));
  if (!matcher.matchAtStart(true)) return false;
  noteMatcher(() => matcher);
  return true;
}

const predicate = (test: (matcher: Matcher) => boolean) =>
  pure([], (self: Pattern) =>
    lambda('java.util.function.Predicate', 1, [], (text) => test(new Matcher(self, asString(text) ?? nullPointer()))),
  );

export const patterns: Table[] = [
  staticsOn('java.util.regex.Pattern', {
    ...constants(FLAGS),
    compile: [overload([Str], (_, __, text) => new Pattern(text)), fn([Str, Int], compile)],
    matches: fn([Str, Text], (pattern, text) => new Pattern(pattern).matches(text)),
    quote: fn([Str], (text) => `\\Q${replace(text, '\\E', '\\E\\\\E\\Q')}\\E`),
  }),
  methodsOn(AnyPattern, {
    matcher: overload([Sequence], (_, self, input) => new Matcher(self, input)),
    pattern: pure([], (self) => self.text),
    flags: pure([], (self) => self.program.regex.flags),
    namedGroups: overload([], namedGroups),
    isCase: pure([Any], isCase),
    isNotCase: pure([Any], (self, candidate) => !isCase(self, candidate)),
    split: [
      pure([Text], (self, text) => stringArray(self.split(text))),
      pure([Text, Int], (self, text, limit) => stringArray(self.split(text, limit))),
    ],
    splitWithDelimiters: pure([Text, Int], (self, text, limit) => stringArray(self.split(text, limit, true))),
    splitAsStream: pure([Text], (self, text) => pieceStream(OBJECTS, self.split(text))),
    asPredicate: predicate((matcher) => matcher.find()),
    asMatchPredicate: predicate((matcher) => matcher.matchAtStart(true)),
  }),
  methodsOn(instanceParam('java.util.regex.PatternSyntaxException', PatternSyntaxException), {
    getDescription: pure([], (self) => self.description),
    getPattern: pure([], (self) => self.pattern),
    getIndex: pure([], (self) => self.index),
  }),
];
