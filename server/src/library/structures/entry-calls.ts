/** How Groovy hands a map's entry to a closure. */
import type { GClosure } from '../../values/closure';
import type { GEntry } from '../../values/collections/map';
import type { Value } from '../../values/object';
import { truth } from '../../values/truth';

/** A closure of two parameters gets the key and the value, and any other gets the entry. */
export function callWithEntry(closure: GClosure, entry: GEntry): Value {
  return closure.arity === 2 ? closure.call2(entry.key, entry.value) : closure.call(entry);
}

export const entryPasses = (condition: GClosure, entry: GEntry): boolean => truth(callWithEntry(condition, entry));
