import { GObject } from '../../values/object';
import { classNamed, type GClass } from '../../values/types';
import { instanceParam } from '../params';
import { type Methods, methodsOn, overload, staticsOn, type Table } from '../table';

class Stateless extends GObject {
  constructor(readonly type: GClass) {
    super();
  }
}

/** The constructor and the methods of a class whose instances hold nothing. */
export function statelessClass(className: string, methods: Methods<GObject>): Table[] {
  return [
    staticsOn(className, { new: overload([], () => new Stateless(classNamed(className))) }),
    methodsOn(instanceParam(className, GObject), methods),
  ];
}
