/** The methods that one run has found, which all its call sites share. */
import { classNamed, type GClass } from '../../values/types';
import { ClosureClass } from '../closure';
import type { Machine } from '../machine';
import type { Target } from './library-call';
import { areSameTypes, type ArgumentTypes } from './overloads';
import { resolveMethod, resolveStatic } from './resolve';

export interface Resolution {
  readonly type: GClass;
  readonly isStatic: boolean;
  readonly args: ArgumentTypes;
  readonly target: Target | undefined;
}

const MOST_FOR_A_NAME = 32;

let anyClosure: GClass | undefined;

/** Each closure literal has a class of its own, but all have the same methods and fit the same parameters. */
function general<T extends GClass | undefined>(type: T): T | GClass {
  if (!(type instanceof ClosureClass)) return type;
  return (anyClosure ??= Object.assign(
    new ClosureClass('Closure', { superclass: classNamed('groovy.lang.Closure'), members: ' ' }),
    { isShared: true },
  ));
}

export class Resolutions {
  private readonly byName = new Map<string, Resolution[]>();

  constructor(private readonly machine: Machine) {}

  find(receiver: GClass, isStatic: boolean, name: string, given: ArgumentTypes): Target | undefined {
    const type = isStatic ? receiver : general(receiver);
    const args = given.map(general);
    let known = this.byName.get(name);
    if (!known) this.byName.set(name, (known = []));
    for (let i = 0; i < known.length; i++) {
      const one = known[i]!;
      if (one.type === type && one.isStatic === isStatic && areSameTypes(one.args, args)) return one.target;
    }
    const target = (isStatic ? resolveStatic : resolveMethod)(this.machine, type, name, args);
    if (known.push({ type, isStatic, args, target }) > MOST_FOR_A_NAME) known.shift();
    return target;
  }
}
