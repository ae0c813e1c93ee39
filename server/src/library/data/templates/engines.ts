/** SimpleTemplateEngine and GStringTemplateEngine. A template's code runs in the same sandbox and budget. */
import type { GClosure } from '../../../values/closure';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import type { GMap } from '../../../values/collections/map';
import { fail, Thrown } from '../../../values/errors';
import { GObject, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { classNamed, declareClass, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { AnyMap, instanceParam, Str } from '../../params';
import type { Run } from '../../run';
import { executor, methodsOn, overload, type Table } from '../../table';
import { Binding } from '../binding';
import { textOfCode } from '../captured-text';
import { DELEGATE_FIRST, delegating } from '../delegation';
import { ReadReader } from '../io/inputs';
import { AnyFile } from '../io/locations';
import { StringWriter, Writer } from '../io/string-writer';
import { statelessClass } from '../stateless';
import { closureScript, simpleScript } from './script';

interface Engine {
  readonly name: string;
  readonly templateClass: string;
  writableClass(): GClass;
  script(template: string): string;
  write(run: Run, script: string, variables: GMap, out: StringWriter): void;
}

const WRITABLE = 'groovy.lang.Writable';

/** It leaves its writer in the map, as `out`, and so `print` writes there too. */
const SIMPLE: Engine = {
  name: 'groovy.text.SimpleTemplateEngine',
  templateClass: 'groovy.text.SimpleTemplateEngine$SimpleTemplate',
  writableClass: () => declareClass('groovy.text.SimpleTemplateEngine$SimpleTemplate$1', WRITABLE),
  script: simpleScript,
  write(run, script, variables, out) {
    variables.put('out', run.construct(classNamed('java.io.PrintWriter'), out));
    run.evaluate(script, variables);
  },
};

const GSTRING: Engine = {
  name: 'groovy.text.GStringTemplateEngine',
  templateClass: 'groovy.text.GStringTemplateEngine$GStringTemplate',
  writableClass: () => declareClass('groovy.lang.Closure$WritableClosure', 'groovy.lang.Closure', WRITABLE),
  script: closureScript,
  write(run, script, variables, out) {
    const body = known(run.evaluate(script, new LinkedHashMap())) as GClosure;
    delegating(run, body, new Binding(variables), DELEGATE_FIRST).call(out);
  },
};

const MISSING_PROPERTY = 'groovy.lang.MissingPropertyException';

/** Groovy's messages name the engine's own script, which has a running number. */
function withoutMessages<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Thrown)) throw thrown;
    return thrown.exception.type.name === MISSING_PROPERTY
      ? fail(MISSING_PROPERTY)
      : unsupported('a template that fails');
  }
}

class Template extends GObject {
  readonly script: string;

  constructor(
    readonly run: Run,
    readonly engine: Engine,
    text: string,
  ) {
    super();
    this.script = engine.script(text);
    withoutMessages(() => run.compile(this.script, new LinkedHashMap()));
  }

  get type(): GClass {
    return declareClass(this.engine.templateClass, 'groovy.text.Template');
  }
}

/** What `make` gives. The template runs anew each time that its text is asked for. */
class Filled extends GObject {
  constructor(
    private readonly template: Template,
    private readonly variables: GMap,
  ) {
    super();
  }

  get type(): GClass {
    return this.template.engine.writableClass();
  }

  override get active(): boolean {
    return true;
  }

  writeTo(out: StringWriter): StringWriter {
    const { run, engine, script } = this.template;
    withoutMessages(() => engine.write(run, script, this.variables, out));
    return out;
  }

  override javaText(): string {
    return textOfCode(() => this.writeTo(new StringWriter()).javaText());
  }

  override parts(): Iterable<Value> {
    return [this.variables];
  }
}

export const templateEngines: Table[] = [
  ...[SIMPLE, GSTRING].flatMap((engine) =>
    statelessClass(engine.name, {
      createTemplate: [
        overload([Str], (run, _, text) => new Template(run, engine, text)),
        overload([ReadReader], (run, _, reader) => new Template(run, engine, reader.rest())),
        overload([AnyFile], (run, _, file) => new Template(run, engine, file.newReader().drain())),
      ],
    }),
  ),
  methodsOn(instanceParam('groovy.text.Template', Template), {
    make: [
      overload([], (_, self) => new Filled(self, new LinkedHashMap())),
      overload([AnyMap], (_, self, variables) => new Filled(self, variables)),
    ],
  }),
  methodsOn(instanceParam(WRITABLE, Filled), {
    writeTo: executor([Writer], (_, self, out) => self.writeTo(out)),
  }),
];
