/** Properties of an unknown, and those that only the host has. Reading one is taken to have no effect. */
import type { Value } from '../../values/object';
import { joinCauses, Unknown } from '../../values/unknown';
import type { PropertySite } from '../dispatch/property-site';
import { inputAt } from '../recovery';
import { channelAt, namesChannel } from './channels';
import { isAssumable } from './hope';
import { libraryStep } from './library-steps';

export function readUnknown(site: PropertySite, receiver: Value): Value {
  const { host, hope, doubt, settings } = site.machine;
  const source = receiver instanceof Unknown ? receiver : undefined;
  if (settings.nextflow && namesChannel(site.name) && !site.target?.startsWith('params.'))
    return channelAt(site, source && [source]);
  const isInput = !source || (source.isInput && site.target !== undefined);
  const recalled = isInput ? hope?.recall(site.label, site.span) : undefined;
  if (recalled !== undefined) return recalled;
  const step = hope && !source ? libraryStep(site) : undefined;
  if (step) return step;
  const result = isInput ? inputAt(site) : host.derive([], [source]);
  if (isInput && source) {
    result.causes = joinCauses(result.causes, source.causes.slice(1));
    result.aliases.push(source);
  }
  if (source && host.hidesCode && !hope) host.runs(result.causes);
  doubt.mayThrow(result.causes);
  return result;
}

export function writeUnknown(site: PropertySite, receiver: Value, value: Value): void {
  const { machine, target } = site;
  const { host, hope, doubt } = machine;
  const source = receiver instanceof Unknown ? receiver : undefined;
  const message = `the host may keep and change what \`${site.text}\` is set to`;
  const assumption = { kind: 'unchanged', message: `setting \`${site.text}\` changes nothing else` } as const;
  const causes = joinCauses(source?.isInput === false ? source.causes : [], [site.cause('host', message, assumption)]);
  if (hope) hope.hasMetHost = true;
  if (!hope || !isAssumable(causes)) host.escape([receiver, value], causes);
  else if (source && !source.isInput) host.escape([source], causes);
  else if (target !== undefined) {
    // Jenkins keeps only the text of an environment variable.
    const isText = target.startsWith('env.') && value !== null && !(value instanceof Unknown);
    hope.remember(target, isText ? machine.invoke(value, 'toString') : value);
  }
  if (!hope) host.runs(causes);
  doubt.mayThrow(causes);
}
