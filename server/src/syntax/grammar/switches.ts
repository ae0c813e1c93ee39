import type { Expression, Statement, SwitchCase, SwitchExpression } from '../ast';
import type { Token } from '../lexer/token';
import { parseCommand } from './commands';
import { parseCondition } from './control';
import { parseExpression } from './expressions';
import { endsStatement } from './lookahead';
import { spanOf, type Parser } from './parser';
import { parseStatements } from './statements';

/** With arrows or `yield`, a switch is an expression even where it stands alone. */
export function parseSwitchStatement(p: Parser): Statement {
  const { start } = p.token;
  if (hasArrows(p)) return { kind: 'ExpressionStatement', expression: parseCommand(p), start, end: p.end };
  return { kind: 'Switch', subject: parseCondition(p), cases: parseCases(p), start, end: p.end };
}

function hasArrows(p: Parser): boolean {
  const brace = p.peek().partner + 1;
  return brace > 0 && p.tokenAt(brace).kind === '{' && labelEnd(p, brace + 1).kind === '->';
}

/** The `:` or `->` that ends the label at `from`. */
function labelEnd(p: Parser, from: number): Token {
  let openTernaries = 0;
  for (let at = from; ; at = Math.max(at, p.tokenAt(at).partner) + 1) {
    const token = p.tokenAt(at);
    if (token.kind === '?') openTernaries++;
    else if (token.kind === ':' && openTernaries > 0) openTernaries--;
    else if (token.kind === ':' || token.kind === '->' || token.kind === '}' || token.kind === 'end') return token;
    else if (at > from && token.kind === 'case' && endsStatement(token)) return token;
  }
}

export function parseSwitchExpression(p: Parser): SwitchExpression {
  const { start } = p.token;
  const subject = parseCondition(p);
  const outer = p.inSwitchExpression;
  p.inSwitchExpression = true;
  const cases = parseCases(p);
  p.inSwitchExpression = outer;
  for (const label of cases) {
    if (label.arrow !== cases[0]!.arrow) p.fail("A switch can't mix '->' with ':'", label);
    if (label.arrow)
      label.body = label.body.map((statement, i) => (i === label.body.length - 1 ? yielding(statement) : statement));
  }
  return { kind: 'SwitchExpression', subject, cases, start, end: p.end };
}

function yielding(statement: Statement): Statement {
  if (statement.kind === 'ExpressionStatement')
    return { kind: 'Yield', value: statement.expression, ...spanOf(statement) };
  if (statement.kind !== 'Block' || statement.body.length === 0) return statement;
  return { ...statement, body: [...statement.body.slice(0, -1), yielding(statement.body.at(-1)!)] };
}

function parseCases(p: Parser): SwitchCase[] {
  const cases: SwitchCase[] = [];
  p.expect('{');
  p.enter();
  while (!p.at('}')) cases.push(parseCase(p));
  p.leave();
  p.expect('}');
  return cases;
}

function parseCase(p: Parser): SwitchCase {
  const { start } = p.token;
  const tests: Expression[] = [];
  if (!p.accept('default')) {
    p.caseArrow = labelEnd(p, p.index);
    p.expect('case');
    do tests.push(parseExpression(p));
    while (p.accept(','));
  }
  const arrow = p.inSwitchExpression && p.accept('->');
  if (!arrow) p.expect(':');
  return { kind: 'Case', tests, body: parseStatements(p, true), arrow, start, end: p.end };
}
