import type { GMap } from '../../values/collections/map';
import { GObject, type Mutable, type Value } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';

/** A groovy.lang.Binding: a script's variables, which are the entries of a map. */
export class Binding extends GObject {
  constructor(readonly variables: GMap) {
    super();
  }

  get type(): GClass {
    return classNamed('groovy.lang.Binding');
  }

  override getProperty(name: string): Value | undefined {
    return name === 'variables' ? undefined : this.variables.get(name);
  }

  override setProperty(name: string, value: Value): boolean {
    this.variables.put(name, value);
    return true;
  }

  override storage(): Mutable | undefined {
    return this.variables.storage();
  }

  override parts(): Iterable<Value> {
    return [this.variables];
  }
}
