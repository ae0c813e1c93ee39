import { hash } from '../../values/equality';
import { classNamed } from '../../values/types';
import { constants, fn, pure } from '../entries';
import { Bool, nullable, param, Str } from '../params';
import { methodsOn, staticsOn } from '../table';

const Boxed = param('java.lang.Boolean', (value) => (typeof value === 'boolean' ? value : undefined));

const parse = fn([nullable(Str)], (text) => /^true$/i.test(text ?? ''));
const compare = (left: boolean, right: boolean): number => Number(left) - Number(right);

export const booleans = [
  methodsOn(Boxed, {
    and: pure([nullable(Boxed)], (self, other) => self && other === true),
    or: pure([nullable(Boxed)], (self, other) => self || other === true),
    xor: pure([nullable(Boxed)], (self, other) => self !== (other === true)),
    implies: pure([nullable(Boxed)], (self, other) => !self || other === true),
    asBoolean: pure([], (self) => self),
    booleanValue: pure([], (self) => self),
    toBoolean: pure([], (self) => self),
    compareTo: pure([Boxed], compare),
  }),
  staticsOn('java.lang.Boolean', {
    ...constants({ TRUE: true, FALSE: false, TYPE: () => classNamed('boolean') }),
    new: [fn([Bool], (value) => value), parse],
    valueOf: [fn([Bool], (value) => value), parse],
    parseBoolean: parse,
    toString: fn([Bool], (value) => `${value}`),
    hashCode: fn([Bool], hash),
    compare: fn([Bool, Bool], compare),
    logicalAnd: fn([Bool, Bool], (left, right) => left && right),
    logicalOr: fn([Bool, Bool], (left, right) => left || right),
    logicalXor: fn([Bool, Bool], (left, right) => left !== right),
  }),
];
