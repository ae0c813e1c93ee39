/** A text in, a Report out. */
import type { Expression, Span } from '../syntax/ast';
import { holdsAny } from '../syntax/indexes';
import { parse } from '../syntax/parse';
import { readSamples } from '../syntax/samples';
import { covers } from '../syntax/walk';
import { type Document, Execution, type Stop } from './execution';
import { Inspection } from './findings';
import { Tree } from './findings/code/tree';
import { collectWithIndex } from './findings/collect-with-index';
import { malformedSamples } from './findings/malformed-sample';
import { unusedSamples } from './findings/unused-sample';
import { expressionAt, focusIn } from './focus-recorder';
import type { Observation } from './observation';
import { type Found, isCertain, limitOutcome, outcomeOf } from './outcome';
import type { Failure, Focused, Limits, Outcome, Report, Step } from './report';
import type { Environment, Request } from './request';
import { withStandIn } from './stand-in';
import { type StepCall, stepsAmong } from './step-recorder';
import { traceOf } from './trace/assemble';

const VISITORS = new Set(['each', 'eachWithIndex', 'reverseEach']);
/** The hopeful run gets at least this share of the time limit, however long the strict run took. */
const HOPEFUL_SHARE = 0.5;

export function preview(request: Request, environment: Environment): Report {
  const { source, limits } = request;
  if (source.length > limits.sourceMb * 2 ** 20) {
    const result = limitOutcome('sourceMb', limits);
    const failures = [{ ...result, span: { start: 0, end: 0 } }];
    return { result, output: null, steps: [], failures, findings: [], syntaxErrors: [], files: [], faults: [] };
  }
  const program = parse(source, { maxNesting: limits.nesting });
  const { samples, problems } = readSamples(source, program);
  const tree = new Tree(source, program);
  const inspection = new Inspection(request, tree);
  const document: Document = {
    request,
    environment,
    program,
    calls: tree.all('Call'),
    samples,
    focus: request.focus && focusIn(program, request.focus.span),
    chain: request.trace && expressionAt(program, request.trace),
    probes: inspection.probes,
  };
  const calls = stepsAmong(document.calls);
  const runs = runAsNeeded(document, calls);
  const { strict, hopeful } = runs;

  const steps = stepsOf(calls, runs, limits);
  offerStandIns(document, calls, steps, hopeful ?? strict);
  const syntaxErrors = program.errors
    .filter(({ tooDeep }) => !tooDeep)
    .map(({ start, end, message }) => ({ start, end, message }));
  const isOnMap = (call: StepCall) => (hopeful ?? strict).steps.observations.get(call)?.receiverIsMap ?? false;
  const findings = inspection.findings([
    ...malformedSamples(problems, hopeful?.machine.faultySamples),
    ...unusedSamples(program, samples),
    ...calls.flatMap((call, index) => collectWithIndex(source, call, steps[index]!, isOnMap(call))),
  ]);
  const [syntaxError] = syntaxErrors;
  return {
    result: syntaxError
      ? { status: 'syntax', reason: syntaxError.message }
      : merged(runs, limits, strict.result, hopeful?.result),
    output: syntaxError ? null : strict.output,
    steps,
    failures: failuresOf(runs, limits),
    findings,
    syntaxErrors,
    focused: focusedOf(document, runs),
    trace: strict.chain && traceOf(strict.chain, hopeful?.chain, (...found) => observed(runs, limits, ...found)),
    files: [...new Set([...strict.machine.files, ...(hopeful?.machine.files ?? [])])],
    faults: [...new Set([...strict.machine.faults, ...(hopeful?.machine.faults ?? [])])],
  };
}

interface Runs {
  strict: Execution;
  hopeful: Execution | undefined;
}

/** A script that needs nothing from outside runs once. */
function runAsNeeded(document: Document, calls: StepCall[]): Runs {
  const { request, environment, focus, chain, samples } = document;
  const asked = [focus, chain].flatMap((node) => node?.start ?? []);
  const timeMs = request.limits.timeMs || Infinity;
  const start = environment.now();
  const offsetsOf = (steps: StepCall[], withFocus: boolean) =>
    holdsAny([...steps.map(({ nameSpan }) => nameSpan.start), ...(withFocus ? asked : [])]);
  const strict = new Execution(document, false, offsetsOf(calls, true), timeMs).run();

  const endedEarly =
    strict.machine.abandoned !== undefined || strict.stops.some(({ capture }) => capture.kind === 'thrown');
  const isOpen = (observation: Observation | undefined) =>
    observation?.capture
      ? !isCertain(observation.capture) && (observation.capture.kind !== 'limit' || !observation.isFinal)
      : endedEarly;
  const open = calls.filter((call) => isOpen(strict.steps.observations.get(call)));
  const isFocusOpen = strict.asked.some(isOpen);
  const isResultOpen =
    !isCertain(strict.result) && strict.result.kind !== 'limit' && (request.text || samples.length > 0);
  const isAnyOpen = open.length > 0 || isFocusOpen || isResultOpen || strict.inspector.isCurious;
  if (!isAnyOpen && !samples.some(({ method }) => method)) return { strict, hopeful: undefined };
  const left = Math.max(timeMs - (environment.now() - start), timeMs * HOPEFUL_SHARE);
  return { strict, hopeful: new Execution(document, true, offsetsOf(open, isFocusOpen), left).run() };
}

/** For what belongs to the whole run, and so rests on all its assumptions. */
function merged({ hopeful }: Runs, limits: Limits, strict: Found['capture'], capture: Found['capture']): Outcome {
  const hope = hopeful?.machine.hope;
  const to = hope?.log.length ?? 0;
  return (
    outcomeOf(strict, { capture, asides: [], logged: { from: to, to, entry: 0 } }, hope, limits) ?? {
      status: 'unknown',
      reason: 'The run does not get here.',
    }
  );
}

function observed(
  { strict, hopeful }: Runs,
  limits: Limits,
  span: Span,
  first?: Observation,
  second?: Observation,
): Outcome & { runs: number; inherited?: boolean } {
  const outcome = outcomeOf(first?.capture, second, hopeful?.machine.hope, limits);
  const counted = outcome?.status === 'assumed' ? second : first;
  if (outcome)
    return Object.assign(outcome, {
      runs: Math.max(counted?.runs ?? 0, second?.asides.length === 0 ? second.runs : 0),
    });
  const isAfter = (stop: Stop) => stop.span.start < span.end || strict.methodAround(span) !== undefined;
  const limit = (strict.limitStops.find(isAfter) ?? hopeful?.limitStops.find(isAfter))?.capture;
  if (limit?.kind === 'limit') return { ...limitOutcome(limit.limit, limits), runs: 0, inherited: true };
  const { abandoned } = strict.machine;
  const stop = strict.stops.find((one) => covers(span, one.span));
  const unreached: Outcome = {
    status: 'unknown',
    reason: stop ? 'An exception comes before it.' : 'The run does not get here.',
  };
  return {
    ...((abandoned && outcomeOf({ kind: 'unknown', causes: [abandoned] }, undefined, undefined, limits)) ?? unreached),
    runs: 0,
    inherited: true,
  };
}

function stepsOf(calls: StepCall[], runs: Runs, limits: Limits): Step[] {
  const indexes = new Map<Expression, number>(calls.map((call, index) => [call, index]));
  return calls.map((call) => {
    const { name, nameSpan, start, end, receiver } = call;
    const first = runs.strict.steps.observations.get(call);
    const second = runs.hopeful?.steps.observations.get(call);
    const outcome = observed(runs, limits, call, first, second);
    return Object.assign(outcome, {
      name,
      nameSpan,
      span: { start, end },
      previous: previousStep(receiver, indexes),
      echoes: !outcome.thrown && (VISITORS.has(name) || (name === 'toList' && receiver.kind === 'List')),
      receiverSize: (outcome.status === 'assumed' ? second : first)?.receiverSize,
    });
  });
}

function offerStandIns({ request }: Document, calls: StepCall[], steps: Step[], last: Execution): void {
  const firsts: StepCall[] = [];
  steps.forEach((step, index) => {
    const first = (firsts[index] = step.previous === undefined ? calls[index]! : firsts[step.previous]!);
    const lack = last.steps.observations.get(first)?.lack;
    if (lack && step.status === 'unknown')
      step.causes = withStandIn(request.source, last.methodAround(first), first, lack, step);
  });
}

/** A chain goes on through the calls, properties and indexes between its steps. */
function previousStep(receiver: Expression | undefined, indexes: Map<Expression, number>): number | undefined {
  let node = receiver;
  while (node && !indexes.has(node))
    node = node.kind === 'Parenthesized' ? node.value : 'receiver' in node ? node.receiver : undefined;
  return node && indexes.get(node);
}

function failuresOf(runs: Runs, limits: Limits): Failure[] {
  const { strict, hopeful } = runs;
  const failures = new Map<number, Failure>();
  const add = ({ span }: Stop, outcome: Outcome) => {
    if (outcome.status !== 'unknown' && !failures.has(span.end)) failures.set(span.end, { ...outcome, span });
  };
  for (const stop of strict.stops) add(stop, merged(runs, limits, stop.capture, undefined));
  const hasLimit = strict.limitStops.length > 0;
  for (const stop of hopeful?.stops ?? [])
    if (!hasLimit || stop.capture.kind !== 'limit') add(stop, merged(runs, limits, undefined, stop.capture));
  return [...failures.values()].sort((a, b) => a.span.start - b.span.start);
}

function focusedOf({ focus, request }: Document, runs: Runs): Focused | undefined {
  const { strict, hopeful } = runs;
  if (!focus || !strict.focus) return undefined;
  const { start, end } =
    'nameSpan' in focus && (focus.kind === 'Declarator' || focus.kind === 'Parameter') ? focus.nameSpan : focus;
  const outcome = observed(runs, request.limits, focus, strict.focus.observation, hopeful?.focus?.observation);
  const { examples, closureCalls, observation } = (outcome.status === 'assumed' && hopeful?.focus) || strict.focus;
  return { ...outcome, span: { start, end }, run: observation.run, examples, closureCalls };
}
