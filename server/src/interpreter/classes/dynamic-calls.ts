/** What the user's classes try when none of their methods fits a call. */
import { GClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import { GMap } from '../../values/collections/map';
import { GObject, type Value } from '../../values/object';
import { type GClass, OBJECT, STRING } from '../../values/types';
import { Unknown } from '../../values/unknown';
import { capitalize } from '../dispatch/bean-names';
import type { CallSite } from '../dispatch/call-site';
import { callFallback } from '../dispatch/fallbacks';
import { callAddedMethodMissing } from '../meta/hooks';
import { Instance } from './instance';
import { cellOf } from './properties';
import { ScriptObject } from './script';
import { sameTypes, UserClass } from './user-class';

function callValue(site: CallSite, value: Value | undefined, args: Value[]): Value | undefined {
  const isCallable =
    value instanceof GClosure ||
    value instanceof Unknown ||
    (value instanceof Instance && value.type.methodsNamed('call').length > 0);
  return isCallable ? site.renamed('call').call(value, args) : undefined;
}

function callOn(site: CallSite, receiver: Value | undefined, args: Value[]): Value | undefined {
  if (!(receiver instanceof GObject)) return undefined;
  return site.find(receiver, args) ? site.call(receiver, args) : callFallback(site, receiver, args);
}

/** Groovy heeds a hook only if its parameters are exactly a String and an Object. */
function callHook(receiver: Instance | UserClass, hook: string, name: string, args: Value[]): Value | undefined {
  const type = receiver instanceof Instance ? receiver.type : receiver;
  const method = type.methodsNamed(hook).find((one) => sameTypes(one, { types: [STRING, OBJECT], varargs: false }));
  return method?.call(receiver, [name, new GArray(OBJECT, args.slice())]);
}

export function instanceFallback(site: CallSite, instance: Instance, args: Value[]): Value | undefined {
  const { name } = site;
  const field = instance.type.fieldNamed(name);
  const script = instance instanceof ScriptObject ? instance : undefined;
  const getter = `get${capitalize(name)}`;
  const inProperty = () => {
    if (instance.base instanceof GMap && !field) return instance.callOwn('get', name) ?? instance.base.get(name);
    return instance.callOwn(getter) ?? (field && cellOf(instance, field).value);
  };
  const attempts = [
    () => callValue(site, inProperty(), args),
    () => (script?.delegate ? callOn(site, script.delegate, args) : callValue(site, script?.variable(name), args)),
    () => callAddedMethodMissing(site, instance, args),
    () => callHook(instance, 'methodMissing', name, args),
    () => callHook(instance, 'invokeMethod', name, args),
    () => instance.base && callFallback(site, instance.base, args),
    () => callOn(site, instance.outer ?? instance.type.outer, args),
    // Groovy tries once more through the default `invokeMethod`, and so runs a getter twice.
    () => (site.node?.kind === 'Call' && site.node.receiver ? callValue(site, inProperty(), args) : undefined),
  ];
  for (const attempt of attempts) {
    const result = attempt();
    if (result !== undefined) return result;
  }
  return undefined;
}

export function staticFallback(site: CallSite, type: GClass, args: Value[]): Value | undefined {
  if (!(type instanceof UserClass)) return undefined;
  const field = type.fieldNamed(site.name);
  const result = callValue(site, field?.isStatic ? cellOf(type, field).value : undefined, args);
  if (result !== undefined) return result;
  const handled = callHook(type, '$static_methodMissing', site.name, args);
  return handled === undefined ? callOn(site, type.outer, args) : handled;
}
