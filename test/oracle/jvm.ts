/** Starts real Groovy ($GROOVY) on one of the Groovy classes of this folder. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './folders';
import { parseJsonLines } from './json-lines';

const GROOVY_VERSION = '4.0.28';
const SOURCES = join(ROOT, 'test/oracle');

const JAVA_OPTS = [
  '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m -Xmx1g -XX:ReservedCodeCacheSize=256m -Xshare:auto',
  '-Dfile.encoding=UTF-8 -Duser.language=en -Duser.country=US -Duser.timezone=UTC',
].join(' ');

const COMPILE = `
  if (GroovySystem.version != '${GROOVY_VERSION}') {
    System.err.println "The records need Groovy ${GROOVY_VERSION}, but this is $GroovySystem.version."
    System.exit(1)
  }
  def unit = new org.codehaus.groovy.control.CompilationUnit(
    new org.codehaus.groovy.control.CompilerConfiguration(targetDirectory: args[0]))
  args.tail().each { unit.addSource(new File(it)) }
  unit.compile()`;

/** Returns what Groovy wrote to its standard error. */
function groovy(args: string[], cwd: string): string {
  const command = process.env.GROOVY ?? 'groovy';
  const run = spawnSync(command, args, {
    cwd,
    env: { ...process.env, JAVA_OPTS },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.error) throw new Error(`Cannot run "${command}". Set GROOVY to Groovy ${GROOVY_VERSION}'s launcher.`);
  return run.stderr;
}

/** Compiling takes longer than most recordings, so the classes are kept in a folder named after their sources. */
export function compiledClasses(): string {
  const sources = readdirSync(SOURCES)
    .filter((name) => name.endsWith('.groovy'))
    .map((name) => join(SOURCES, name));
  const hash = createHash('sha1').update(process.env.GROOVY ?? '');
  for (const source of sources) hash.update(readFileSync(source));
  const folder = join(ROOT, '.cache/oracle', hash.digest('hex'));
  const isCompiled = () => existsSync(join(folder, 'oracle/Oracle.class'));
  if (isCompiled()) return folder;
  mkdirSync(folder, { recursive: true });
  const errors = groovy(['-e', COMPILE, folder, ...sources], ROOT);
  if (!isCompiled()) throw new Error(`Groovy did not compile the oracle:\n${errors}`);
  return folder;
}

/** Gives a class's `main` a file with `input` as JSON and a file to write lines of JSON to, and returns those. */
function runGroovy<Answer>(className: string, input: unknown, cwd: string): { answers: Answer[]; errors: string } {
  const classes = compiledClasses();
  const scratch = mkdtempSync(join(tmpdir(), 'groovy-oracle-'));
  try {
    const [inputFile, outputFile] = [join(scratch, 'input.json'), join(scratch, 'output.jsonl')];
    writeFileSync(inputFile, JSON.stringify(input));
    writeFileSync(outputFile, '');
    const errors = groovy(['-cp', classes, '-e', `oracle.${className}.main(args)`, inputFile, outputFile], cwd);
    return { answers: parseJsonLines(readFileSync(outputFile, 'utf8')), errors };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** One answer for each job. All jobs share a JVM, unless one times out. */
export function answerJobs<Answer>(className: string, jobs: readonly unknown[], settings = {}, cwd = ROOT): Answer[] {
  const all: Answer[] = [];
  while (all.length < jobs.length) {
    const { answers, errors } = runGroovy<Answer>(className, { ...settings, jobs: jobs.slice(all.length) }, cwd);
    if (answers.length === 0) throw new Error(`Groovy ended on:\n${JSON.stringify(jobs[all.length])}\n${errors}`);
    for (const answer of answers) all.push(answer);
  }
  return all;
}
