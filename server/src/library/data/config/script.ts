/** What the names, assignments and blocks of a configuration script mean. */
import { GClosure } from '../../../values/closure';
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import { filled, type GMap } from '../../../values/collections/map';
import { GObject, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { truth } from '../../../values/truth';
import { declareClass, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { ConfigObject, merge } from './config-object';

/** A block that is running. `scope` has what it and the blocks around it have assigned. */
interface Block {
  readonly config: ConfigObject;
  readonly scope: LinkedHashMap;
  /** Goes before the names that `name(value) { … }` assigns. */
  readonly prefix: string;
  /** Set directly inside `environments`, where it collects the chosen environment's block. */
  readonly chosen?: LinkedHashMap;
}

/** A script can read these as properties of the ConfigSlurper. */
const SLURPER_PROPERTIES = new Set([
  'class',
  'metaClass',
  'classLoader',
  'binding',
  'conditionalBlockValues',
  'properties',
]);

export class ConfigScript extends GObject {
  private readonly config = new ConfigObject();
  /** What the chosen environment sets at the top level, which wins even over later assignments. */
  private readonly overrides = new ConfigObject();
  private readonly blocks: Block[] = [{ config: this.config, scope: new LinkedHashMap(), prefix: '' }];

  constructor(
    private readonly environment: string,
    private readonly variables: GMap,
  ) {
    super();
  }

  get type(): GClass {
    return declareClass('groovy.util.ConfigSlurper$Script');
  }

  result(): Value {
    return merge(this.config, this.overrides);
  }

  /** A name whose value is false by Groovy truth counts as absent, and is replaced. */
  override getProperty(name: string): Value {
    const given = this.variables.get(name);
    if (given !== undefined) return given;
    const found = [this.block.config, this.block.scope].map((map) => map.get(name) ?? null).find(truth);
    if (found !== undefined) return found;
    if (name === 'environment') return this.environment;
    if (SLURPER_PROPERTIES.has(name)) return unsupported(`reading ${name} in a configuration script`);
    return this.assign(name, new ConfigObject());
  }

  override setProperty(name: string, value: Value): boolean {
    this.assign(this.block.prefix + name, value);
    return true;
  }

  override methodMissing(name: string, args: Value[]): Value {
    const body = known(args.at(-1) ?? null);
    if (!(body instanceof GClosure) || args.length > 2) return unsupported(`calling ${name} in a configuration script`);
    const { block } = this;
    if (args.length === 2) {
      this.assign(name, args[0]!);
      this.within({ ...block, prefix: `${name}.` }, body);
    } else if (name === 'environments') this.chooseEnvironment(body);
    else if (!block.chosen) {
      const present = known(block.config.get(name) ?? null);
      this.enter(this.assign(name, present instanceof ConfigObject ? present : new ConfigObject()), body);
    } else if (name === this.environment) {
      const config = new ConfigObject();
      block.chosen.put(name, config);
      this.enter(config, body);
    }
    return null;
  }

  override parts(): Iterable<Value> {
    const held = this.blocks.flatMap(({ config, scope, chosen }) => [config, scope, chosen ?? null]);
    return [this.variables, this.overrides, ...held];
  }

  private get block(): Block {
    return this.blocks.at(-1)!;
  }

  private assign<T extends Value>(name: string, value: T): T {
    this.block.config.put(name, value);
    this.block.scope.put(name, value);
    return value;
  }

  private chooseEnvironment(body: GClosure): void {
    const { block } = this;
    const chosen = new LinkedHashMap();
    this.within({ ...block, chosen }, body);
    for (const { value } of chosen)
      merge(block.config === this.config ? this.overrides : block.config, known(value) as GMap);
  }

  private enter(config: ConfigObject, body: GClosure): void {
    this.within({ config, scope: filled(new LinkedHashMap(), this.block.scope), prefix: this.block.prefix }, body);
  }

  private within(block: Block, body: GClosure): void {
    this.blocks.push(block);
    try {
      body.apply([]);
    } finally {
      this.blocks.pop();
    }
  }
}
