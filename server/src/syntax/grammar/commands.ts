import type { Expression } from '../ast';
import { isWord, type TokenKind } from '../lexer/token';
import { parseCommandArguments } from './arguments';
import { parseLambda, startsLambda } from './closures';
import { parseExpression } from './expressions';
import { startsExpression } from './lookahead';
import type { Parser } from './parser';
import { callOf, parseMember, parsePath } from './paths';

const COMMAND_NAMES = new Set<TokenKind>(['name', 'string', 'gstring', 'number', 'true', 'false', 'null']);

export function parseCommandOrLambda(p: Parser): Expression {
  return startsLambda(p) ? parseLambda(p) : parseCommand(p);
}

/** An expression, or calls without parentheses: `take 2 from xs` is `take(2).from(xs)`. */
export function parseCommand(p: Parser): Expression {
  let command = parseExpression(p);
  if (!startsArguments(p)) return command;
  if (command.kind === 'Binary' || command.kind === 'Logical') p.unexpected();
  if (command.kind !== 'Call' && command.kind !== 'Invoke') command = callOf(p, command, parseCommandArguments(p));
  const outerPeak = p.peak;
  p.peak = p.depth;
  while (!p.token.afterNewline && COMMAND_NAMES.has(p.token.kind)) {
    p.link();
    const member = parseMember(p, command, false, false, false);
    command = parsePath(p, member);
    if (command === member && startsArguments(p)) command = callOf(p, member, parseCommandArguments(p));
  }
  if (outerPeak > p.peak) p.peak = outerPeak;
  return command;
}

function startsArguments(p: Parser): boolean {
  const { token } = p;
  if (token.afterNewline) return false;
  return startsExpression(token) || (isWord(token) && p.peek().kind === ':');
}
