/** The findings that need no run, or only its bare facts: samples at fault, and `collectWithIndex`. */
import type { Node, SyntaxProblem } from '../syntax/ast';
import { type Sample, sampleFor } from '../syntax/samples';
import { forEachChild } from '../syntax/walk';
import type { Document } from './execution';
import type { Finding, Step } from './report';
import type { StepCall } from './step-recorder';

export function sampleFindings(
  { program, samples }: Document,
  problems: SyntaxProblem[],
  faulty: ReadonlyMap<Sample, string>,
): Finding[] {
  const unused = new Set(samples);
  const visit = (node: Node): void => {
    unused.delete(sampleFor(samples, node)!);
    if (unused.size > 0) forEachChild(node, visit);
  };
  if (unused.size > 0) visit(program);
  const malformed = (start: number, end: number, message: string): Finding => ({
    code: 'malformed-sample',
    severity: 'warning',
    span: { start, end },
    message,
  });
  return [
    ...problems.map(({ start, end, message }) => malformed(start, end, message)),
    ...[...faulty].map(([{ span }, clause]) => malformed(span.start, span.end, `T${clause.slice(1)}.`)),
    ...[...unused].map(({ span, label }): Finding => ({
      code: 'unused-sample',
      severity: 'unused',
      span,
      message: `Nothing in this sample's scope reads \`${label}\`.`,
    })),
  ];
}

/** The file's own method of that name gets no warning. */
export function collectWithIndexFinding(
  { request: { source } }: Document,
  call: StepCall,
  step: Step,
  receiverIsMap: boolean,
): Finding | undefined {
  const isOurs = step.assumptions?.some(({ kind }) => kind === 'extension') ?? false;
  const isDefined = /collectWithIndex\s*(=|<<)|(def|static|[A-Z>]\w*)\s+collectWithIndex\s*\(/.test(source);
  if (call.name !== 'collectWithIndex' || (isDefined && !isOurs)) return undefined;
  const closure = call.args.at(-1);
  const parameters = closure?.kind === 'Closure' ? (closure.parameters ?? []) : [];
  const link = call.safe ? '?.' : '.';
  const edits = [{ ...call.nameSpan, text: `${receiverIsMap ? `entrySet()${link}` : ''}withIndex()${link}collect` }];
  const [key, value, index] = parameters;
  if (key && value && index && closure?.kind === 'Closure') {
    const entry =
      ['entry', 'mapEntry', 'keyAndValue'].find((name) => !new RegExp(`\\b${name}\\b`).test(source)) ?? 'entry$';
    const arrow = source.indexOf('->', index.end) + '->'.length;
    edits[0]!.text = `entrySet()${link}withIndex()${link}collect`;
    edits.push({ start: key.start, end: value.end, text: entry });
    edits.push({
      start: arrow,
      end: arrow,
      text: ` def (${key.name}, ${value.name}) = [${entry}.key, ${entry}.value];`,
    });
  }
  return {
    code: 'collect-with-index',
    severity: 'warning',
    span: call.nameSpan,
    message:
      'Groovy has no `collectWithIndex`, so this throws MissingMethodException unless something defines it. Use `withIndex().collect`.',
    fix: call.spread ? undefined : { title: 'Replace with withIndex().collect', edits },
  };
}
