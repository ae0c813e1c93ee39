import { GClosure, isClosure } from '../../values/closure';
import { HashMap } from '../../values/collections/hash-map';
import type { GMap } from '../../values/collections/map';
import { GObject, type Mutable, type Value } from '../../values/object';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { classNamed, type GClass } from '../../values/types';
import { known } from '../../values/unknown';
import { AnyMap, instanceParam, Stored, Str } from '../params';
import type { Run } from '../run';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../table';
import { textOfCode } from './captured-text';
import { delegating } from './delegation';

const EXPANDO = 'groovy.util.Expando';
const GETTERS = new Set(['class', 'metaClass', 'properties', 'metaPropertyValues']);

/** An object whose properties are a map's entries, and whose methods are the closures among them. */
export class Expando extends GObject {
  constructor(
    private readonly run: Run,
    readonly properties: GMap,
  ) {
    super();
  }

  get type(): GClass {
    return classNamed(EXPANDO);
  }

  override getProperty(name: string): Value | undefined {
    return this.properties.get(name) ?? (GETTERS.has(name) ? undefined : null);
  }

  override setProperty(name: string, value: Value): boolean {
    this.properties.put(name, value);
    return true;
  }

  override methodMissing(name: string, args: Value[]): Value | undefined {
    return this.method(name)?.apply(args);
  }

  override javaText(): string {
    if (!isClosure(this.properties.get('toString'))) return this.properties.javaText();
    return textOfCode(() => javaText(this.methodMissing('toString', [])!));
  }

  override equals(other: Value): boolean {
    const answer = known(this.methodMissing('equals', [other]) ?? this === other);
    return typeof answer === 'boolean' ? answer : unsupported('an equals that gives no boolean');
  }

  override hashCode(): number {
    const code = known(this.methodMissing('hashCode', []) ?? super.hashCode());
    return typeof code === 'number' ? code : unsupported('a hashCode that gives no Integer');
  }

  override storage(): Mutable | undefined {
    return this.properties.storage();
  }

  override parts(): Iterable<Value> {
    return [this.properties];
  }

  private method(name: string): GClosure | undefined {
    const value = known(this.properties.get(name) ?? null);
    return isClosure(value) ? delegating(this.run, value, this) : undefined;
  }
}

export const expandos: Table[] = [
  staticsOn(EXPANDO, {
    new: [
      overload([], (run) => new Expando(run, new HashMap())),
      overload([AnyMap], (run, _, map) => new Expando(run, map)),
    ],
  }),
  methodsOn(instanceParam(EXPANDO, Expando), {
    getProperties: overload([], (_, self) => self.properties),
    getProperty: overload([Str], (run, self, name) => run.getProperty(self, name)),
    setProperty: mutator([Str, Stored], (_, self, name, value) => void self.setProperty(name, value)),
  }),
];
