/** The methods of ConfigSlurper and of the ConfigObject that it gives. */
import { LinkedHashMap } from '../../../values/collections/linked-hash-map';
import type { GMap } from '../../../values/collections/map';
import { Properties } from '../../../values/collections/maps/concurrent-hash-map';
import { Mutable, type Value } from '../../../values/object';
import { unsupported } from '../../../values/signal';
import { javaText } from '../../../values/text';
import { classNamed, type GClass } from '../../../values/types';
import { known } from '../../../values/unknown';
import { AnyMap, instanceParam, Str, written } from '../../params';
import type { Run } from '../../run';
import { methodsOn, mutator, overload, staticsOn, type Table } from '../../table';
import { splitAt } from '../../text/cost';
import { Writer } from '../io/string-writer';
import { CONFIG_OBJECT, ConfigObject, leavesOf, merge } from './config-object';
import { configText } from './config-text';
import { AnyProperties } from './properties';
import { ConfigScript } from './script';

const CONFIG_SLURPER = 'groovy.util.ConfigSlurper';

interface Settings {
  readonly environment: string;
  readonly variables: GMap;
}

class ConfigSlurper extends Mutable {
  private current: Settings;

  constructor(environment: string) {
    super();
    this.current = { environment, variables: new LinkedHashMap() };
  }

  get type(): GClass {
    return classNamed(CONFIG_SLURPER);
  }

  get settings(): Settings {
    this.reading();
    return this.current;
  }

  change(changes: Partial<Settings>): void {
    this.writing();
    this.current = { ...this.current, ...changes };
  }

  override parts(): Iterable<Value> {
    return [this.current.variables];
  }
}

function parse(run: Run, source: string, { environment, variables }: Settings): Value {
  // Printing reads the script's property `out`, and so adds it to the configuration.
  if (/\bprint(ln|f)?[ (]/.test(source)) return unsupported('printing in a configuration script');
  const script = new ConfigScript(environment, variables);
  run.evaluateWith(source, script);
  return script.result();
}

function nested(properties: Properties): ConfigObject {
  const root = new ConfigObject();
  for (const { key, value } of properties) {
    const names = splitAt(javaText(key), '.');
    const last = names.pop()!;
    const parent = names.reduce<Value>(
      (block, name) => (block instanceof ConfigObject ? block.getProperty(name) : null),
      root,
    );
    if (!(parent instanceof ConfigObject) || parent.has(last) || last === '' || names.includes('')) {
      return unsupported('a property that is also the start of another');
    }
    parent.put(last, value);
  }
  return root;
}

function flatten(config: ConfigObject, target: GMap): GMap {
  for (const [key, value] of leavesOf(config)) target.put(key, value);
  return target;
}

function toProperties(config: ConfigObject, prefix: string): Properties {
  const properties = new Properties();
  for (const [key, value] of leavesOf(config, prefix)) if (value !== null) properties.put(key, javaText(value));
  return properties;
}

function isSet(config: ConfigObject, name: string): boolean {
  const value = known(config.get(name) ?? null);
  return value instanceof ConfigObject ? value.size > 0 : config.has(name);
}

const Config = instanceParam(CONFIG_OBJECT, ConfigObject);

export const configuration: Table[] = [
  staticsOn(CONFIG_SLURPER, {
    new: [
      overload([], () => new ConfigSlurper('')),
      overload([Str], (_, __, environment) => new ConfigSlurper(environment)),
    ],
  }),
  methodsOn(instanceParam(CONFIG_SLURPER, ConfigSlurper), {
    parse: [
      overload([Str], (run, self, source) => parse(run, source, self.settings)),
      overload([AnyProperties], (_, __, properties) => nested(properties)),
    ],
    getEnvironment: overload([], (_, self) => self.settings.environment),
    setEnvironment: mutator([Str], (_, self, environment) => self.change({ environment })),
    setBinding: mutator([AnyMap], (_, self, variables) => self.change({ variables })),
  }),
  staticsOn(CONFIG_OBJECT, { new: overload([], () => new ConfigObject()) }),
  methodsOn(Config, {
    getProperty: mutator([Str], (_, self, name) => self.getProperty(name)),
    getAt: mutator([Str], (_, self, name) => self.getProperty(name)),
    isSet: overload([Str], (_, self, name) => isSet(self, name)),
    flatten: [
      overload([], (_, self) => flatten(self, new ConfigObject())),
      overload([written(AnyMap)], (_, self, target) => flatten(self, target)),
    ],
    toProperties: [
      overload([], (_, self) => toProperties(self, '')),
      overload([Str], (_, self, prefix) => toProperties(self, `${prefix}.`)),
    ],
    merge: mutator([Config], (_, self, other) => merge(self, other)),
    clone: overload([], (_, self) => self.clone()),
    prettyPrint: overload([], (_, self) => configText(self)),
    writeTo: overload([Writer], (_, self, writer) => writer.write(configText(self))),
  }),
];
