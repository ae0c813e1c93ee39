import type { Binary } from '../../syntax/ast';
import type { Code } from '../frame';
import type { Operation } from './operators';
import type { Scope } from './scope';

/** Each common operator has code of its own, so that V8 sees only Integers there. */
export function combine(scope: Scope, operator: Binary['operator'], left: Code, right: Code, general: Operation): Code {
  switch (scope.machine.meta ? undefined : operator) {
    case '+':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? (a + b) | 0 : general(a, b);
      };
    case '-':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? (a - b) | 0 : general(a, b);
      };
    case '*':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? Math.imul(a, b) : general(a, b);
      };
    case '%':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' && b !== 0 ? (a % b) | 0 : general(a, b);
      };
    case '<':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a < b : general(a, b);
      };
    case '>':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a > b : general(a, b);
      };
    case '==':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a === b : general(a, b);
      };
    case '<=':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a <= b : general(a, b);
      };
    case '>=':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a >= b : general(a, b);
      };
    case '!=':
      return (frame) => {
        const a = left(frame),
          b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a !== b : general(a, b);
      };
    default:
      return (frame) => general(left(frame), right(frame));
  }
}
