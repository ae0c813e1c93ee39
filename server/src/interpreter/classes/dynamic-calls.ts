/** What the user's classes try when none of their methods fits a call. */
import { GClosure } from '../../values/closure';
import { GArray } from '../../values/collections/array';
import { GObject, type Value } from '../../values/object';
import { type GClass, OBJECT } from '../../values/types';
import { Unknown } from '../../values/unknown';
import type { CallSite } from '../dispatch/call-site';
import { callFallback } from '../dispatch/fallbacks';
import { Instance } from './instance';
import { cellOf } from './properties';
import { ScriptObject } from './script';
import { UserClass } from './user-class';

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

export function instanceFallback(site: CallSite, instance: Instance, args: Value[]): Value | undefined {
  const { name } = site;
  const field = instance.type.fieldNamed(name);
  const script = instance instanceof ScriptObject ? instance : undefined;
  const attempts = [
    () => callValue(site, field && cellOf(instance, field).value, args),
    () => (script?.delegate ? callOn(site, script.delegate, args) : callValue(site, script?.variable(name), args)),
    () => instance.callOwn('methodMissing', name, new GArray(OBJECT, args.slice())),
    () => instance.callOwn('invokeMethod', name, new GArray(OBJECT, args.slice())),
    () => instance.base && callFallback(site, instance.base, args),
    () => callOn(site, instance.outer ?? instance.type.outer, args),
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
  const [handler] = type.methodsNamed('$static_methodMissing');
  return handler ? handler.call(type, [site.name, new GArray(OBJECT, args.slice())]) : callOn(site, type.outer, args);
}
