/** Makes instances of the user's classes. */
import { GMap } from '../../values/collections/map';
import { failWithSummary } from '../../values/errors';
import { GObject, type Value } from '../../values/object';
import { signal, unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { known, Unknown } from '../../values/unknown';
import type { CallSite } from '../dispatch/call-site';
import { construct } from '../dispatch/construct';
import { argumentTypes } from '../dispatch/overloads';
import { PropertySite } from '../dispatch/property-site';
import { userTarget } from '../dispatch/resolve';
import { callUnknown } from '../doubt/unknown-calls';
import { HostClass } from './host-class';
import { Instance } from './instance';
import { UserClass } from './user-class';

export interface Surroundings {
  outer: Value;
  captured?: Map<string, Value>;
}

export function instantiate(site: CallSite, type: UserClass, args: Value[], surroundings?: Surroundings): Value {
  if (type.shape.isAbstract || type.declaration?.form === 'enum') return unsupported(`\`new ${type.simpleName}\``);
  type.initialize();
  const instance = Object.assign(new Instance(type), surroundings);
  runConstructor(site, type, instance, args);
  return instance;
}

export function runConstructor(site: CallSite, type: UserClass, instance: Instance, args: Value[]): void {
  const { machine } = site;
  if (type.obstacle !== undefined) unsupported(type.obstacle);
  const find = (given: Value[]) => userTarget(machine, type.constructors, type, 'new', argumentTypes(given));
  const target = find(args);
  if (target) return void target(instance, args);
  const [first] = args;
  const plain = args.length === 1 && find([]);
  if (plain && first instanceof GMap) {
    plain(instance, []);
    for (const { key, value } of first)
      new PropertySite(machine, site.origin, site.node, javaText(key)).set(instance, value);
    return;
  }
  if (args.length === 1 && first instanceof Unknown) signal(first);
  if (
    type.isOpen ||
    (args.length <= 1 && type.constructors.some(({ types }) => types.length === (args.length === 0 ? 1 : -1)))
  ) {
    unsupported(`this constructor of \`${type.simpleName}\``);
  }
  const types = argumentTypes(args).map((argument) => argument?.simpleName ?? '…');
  failWithSummary(
    'groovy.lang.GroovyRuntimeException',
    `Could not find matching constructor for: ${type.name}(${types.join(', ')})`,
  );
}

/** `super(args)`, then the traits' and the class's own initializers. */
export function runSuperConstructor(site: CallSite, type: UserClass, instance: Instance, args: Value[]): void {
  const { superclass } = type.shape;
  if (superclass instanceof UserClass) runConstructor(site, superclass, instance, args);
  else if (superclass instanceof HostClass) callUnknown(site, null, args);
  else if (superclass && type.libraryParent) {
    const base = known(construct(site, superclass, args));
    instance.base = base instanceof GObject ? base : unsupported(`a subclass of \`${superclass.simpleName}\``);
  }
  const inherited = superclass instanceof UserClass ? superclass.lineage : [];
  for (const part of type.lineage.toReversed()) if (!inherited.includes(part)) part.initializeInstance(instance);
}
