/** Changing case, and comparing without regard to it. */
import { failCast } from '../../values/class-cast';
import { NativeClosure } from '../../values/closure';
import { nullPointer } from '../../values/errors';
import { charge } from '../../values/heap';
import type { Value } from '../../values/object';
import { declareClass, STRING } from '../../values/types';
import { known } from '../../values/unknown';
import { constants, pure } from '../entries';
import { lazy } from '../lazy';
import { Bool, Int, nullable, Str, Text } from '../params';
import { methodsOn, overload, staticsOn, type Table } from '../table';
import { folded, lowerCaseOf, upperCaseOf, widthOf } from './characters';
import { scanned } from './cost';
import { AnyLocale } from './locale';
import { STRINGS } from './params';

function compareIgnoringCase(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  charge(shared >> 2);
  for (let i = 0; i < shared; i += widthOf(left.codePointAt(i)!)) {
    const difference = folded(left.codePointAt(i)!) - folded(right.codePointAt(i)!);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

function equalsIgnoringCase(left: string, right: string | null): boolean {
  return left.length === right?.length && compareIgnoringCase(left, right) === 0;
}

function regionMatches(self: string, ignoresCase: boolean, at: number, other: string, from: number, count: number) {
  if (at < 0 || from < 0 || at + count > self.length || from + count > other.length) return false;
  if (count <= 0) return true;
  const [mine, theirs] = [scanned(self.slice(at, at + count)), other.slice(from, from + count)];
  return ignoresCase ? equalsIgnoringCase(mine, theirs) : mine === theirs;
}

/** Groovy finds no empty text in this way. */
const hasAt = (self: string, at: number, part: string): boolean =>
  part !== '' && regionMatches(self, true, at, part, 0, part.length);

function containsIgnoringCase(self: string, part: string): boolean {
  for (let at = 0; at + part.length <= self.length; at++, charge(1)) if (hasAt(self, at, part)) return true;
  return false;
}

const withFirst = (change: (code: number) => number) =>
  overload([], (_, self: string) => self && String.fromCharCode(change(self.charCodeAt(0))) + self.slice(1));

const changingCase = (change: (text: string) => string) => [
  overload([], (_, self: string) => change(scanned(self))),
  overload([AnyLocale], (_, self: string, locale) => {
    locale.requirePlainCase();
    return change(scanned(self));
  }),
];

function compareItems(items: Value[]): number {
  const [left = null, right = null] = items.map((item) =>
    typeof item === 'string' || item === null ? item : failCast(known(item), STRING),
  );
  return left === null || right === null ? nullPointer() : compareIgnoringCase(left, right);
}

const caseInsensitiveOrder = lazy(
  () =>
    new NativeClosure(
      2,
      compareItems,
      [],
      declareClass('java.lang.String$CaseInsensitiveComparator', 'java.util.Comparator'),
    ),
);

export const letterCase: Table[] = [
  methodsOn(STRINGS, {
    toUpperCase: changingCase((text) => text.toUpperCase()),
    toLowerCase: changingCase((text) => text.toLowerCase()),
    equalsIgnoreCase: pure([nullable(Str)], equalsIgnoringCase),
    compareToIgnoreCase: pure([Str], compareIgnoringCase),
    regionMatches: [
      pure([Int, Str, Int, Int], (self, ...region) => regionMatches(self, false, ...region)),
      pure([Bool, Int, Str, Int, Int], regionMatches),
    ],
  }),
  methodsOn(Text, {
    capitalize: withFirst(upperCaseOf),
    uncapitalize: withFirst(lowerCaseOf),
    containsIgnoreCase: pure([Text], containsIgnoringCase),
    startsWithIgnoreCase: pure([Text], (self, part) => hasAt(self, 0, part)),
    endsWithIgnoreCase: pure([Text], (self, part) => hasAt(self, self.length - part.length, part)),
  }),
  staticsOn('java.lang.String', constants({ CASE_INSENSITIVE_ORDER: caseInsensitiveOrder })),
];
