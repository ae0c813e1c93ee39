import { GClosure } from '../../../values/closure';
import { ArrayList } from '../../../values/collections/array-list';
import { HashMap } from '../../../values/collections/hash-map';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { filled, GMap } from '../../../values/collections/map';
import { fail } from '../../../values/errors';
import { Mutable, type Value } from '../../../values/object';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { Any, AnyIterable, AnyMap, Closure, instanceParam, List, rest, Stored } from '../../params';
import type { Run } from '../../run';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../../table';
import { textOfCode } from '../captured-text';
import { Writer } from '../io/string-writer';
import { described, describedItems } from './delegate';
import { toJson } from './output';
import { prettyPrint } from './pretty';

const JSON_BUILDER = 'groovy.json.JsonBuilder';

class JsonBuilder extends Mutable {
  constructor(
    private readonly run: Run,
    private built: Value,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(JSON_BUILDER);
  }

  get content(): Value {
    this.reading();
    return this.built;
  }

  build(content: Value): Value {
    this.writing();
    return (this.built = content);
  }

  override methodMissing(name: string, args: Value[]): Value {
    return this.build(new LinkedHashMap([name], [this.rootOf(args.map(known))]));
  }

  override javaText(): string {
    return textOfCode(() => toJson(this.run, this.content));
  }

  override parts(): Iterable<Value> {
    return [this.built];
  }

  override save(): () => void {
    const { built } = this;
    return () => void (this.built = built);
  }

  private rootOf(args: Value[]): Value {
    const [first, second] = args;
    if (args.length === 0) return new HashMap();
    if (args.length === 1 && first instanceof GMap) return first;
    if (args.length === 1 && first instanceof GClosure) return described(this.run, first);
    if (args.length === 2 && first instanceof GMap && second instanceof GClosure) {
      return filled(filled(new LinkedHashMap(), first), described(this.run, second));
    }
    const expected = 'Expected no arguments, a single map, a single closure, or a map and closure as arguments.';
    return describedItems(this.run, args) ?? fail('groovy.json.JsonException', expected);
  }
}

export const jsonBuilder: Table[] = [
  staticsOn(JSON_BUILDER, {
    new: [
      overload([], (run) => new JsonBuilder(run, null)),
      overload([Stored], (run, _, content) => new JsonBuilder(run, content)),
    ],
  }),
  methodsOn(instanceParam(JSON_BUILDER, JsonBuilder), {
    call: [
      mutator([AnyMap], (_, self, map) => self.build(map)),
      mutator([List], (_, self, list) => self.build(list)),
      mutator([Closure], (run, self, closure) => self.build(described(run, closure))),
      mutator([AnyIterable, Closure], (run, self, items, closure) =>
        self.build(describedItems(run, [items, closure])!),
      ),
      mutator([rest(Any)], (_, self, items) => self.build(new ArrayList(items.slice()))),
    ],
    getContent: overload([], (_, self) => self.content),
    toPrettyString: overload([], (_, self) => prettyPrint(self.javaText())),
    writeTo: overload([Writer], (_, self, writer) => writer.write(self.javaText())),
  }),
];
