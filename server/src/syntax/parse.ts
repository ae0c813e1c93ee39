import type { Expression, Program, SyntaxProblem } from './ast';
import { parseCommandOrLambda } from './grammar/commands';
import { Parser } from './grammar/parser';
import { problemOf } from './grammar/recovery';
import { parseScript } from './grammar/script';
import { tokenize } from './lexer/lexer';

export interface ParseOptions {
  maxNesting?: number;
}

export interface ExpressionOptions extends ParseOptions {
  /** Where in `source` the expression starts. */
  start?: number;
}

export interface ParsedExpression {
  /** Absent when there are errors. */
  expression?: Expression;
  errors: SyntaxProblem[];
}

const DEFAULT_MAX_NESTING = 500;

/** Reads any text: what is not Groovy becomes Broken statements, each with its entry in `errors`. */
export function parse(source: string, { maxNesting = DEFAULT_MAX_NESTING }: ParseOptions = {}): Program {
  const { tokens, comments } = tokenize(source, 0);
  const p = new Parser(source, tokens, maxNesting);
  const program: Program = {
    kind: 'Program',
    imports: [],
    body: [],
    methods: [],
    classes: [],
    comments,
    errors: p.errors,
    start: 0,
    end: source.length,
  };
  parseScript(p, program);
  program.errors.sort((a, b) => a.start - b.start);
  return program;
}

/** Reads the text from `start` to its end as one expression. */
export function parseExpression(
  source: string,
  { maxNesting = DEFAULT_MAX_NESTING, start = 0 }: ExpressionOptions = {},
): ParsedExpression {
  const p = new Parser(source, tokenize(source, start).tokens, maxNesting);
  try {
    const expression = parseCommandOrLambda(p);
    p.accept(';');
    if (!p.at('end')) p.unexpected();
    return p.errors.length > 0 ? { errors: p.errors } : { expression, errors: [] };
  } catch (thrown) {
    return { errors: [problemOf(p, thrown)] };
  }
}
