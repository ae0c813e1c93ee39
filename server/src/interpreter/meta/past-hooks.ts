/** A metaClass reads and writes properties without the `getProperty` and `setProperty` that usually call it. */
import type { Run } from '../../library/run';
import type { Value } from '../../values/object';
import { Instance } from '../classes/instance';
import { readMember, writeMember } from '../classes/properties';
import { missingProperty } from '../dispatch/missing';
import { PropertySite } from '../dispatch/property-site';
import type { Machine } from '../machine';
import { NOWHERE } from '../place';

export function readThrough(run: Run, receiver: Value, name: string): Value {
  if (!(receiver instanceof Instance) || receiver.type.methodsNamed('getProperty').length === 0)
    return run.getProperty(receiver, name);
  let value = readMember(new PropertySite(run as Machine, NOWHERE, undefined, name), receiver);
  if (value === undefined) value = receiver.callOwn('propertyMissing', name);
  return value === undefined ? missingProperty(receiver, name) : value;
}

export function writeThrough(run: Run, receiver: Value, name: string, value: Value): void {
  if (!(receiver instanceof Instance) || receiver.type.methodsNamed('setProperty').length === 0)
    return run.setProperty(receiver, name, value);
  const isSet = writeMember(new PropertySite(run as Machine, NOWHERE, undefined, name), receiver, value);
  if (!isSet && receiver.callOwn('propertyMissing', name, value) === undefined) missingProperty(receiver, name);
}
