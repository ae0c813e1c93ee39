/** What the sandbox leaves to the outside. */
import { fromOutside } from '../../../values/signal';
import { rest, Stored } from '../../params';
import { type Methods, overload } from '../../table';

/** Methods that end the same way whatever their arguments. `names` is separated by spaces. */
export function declined<Self>(names: string, decline: (self: Self) => never): Methods<Self> {
  const method = overload([rest(Stored)], (_, self: Self) => decline(self));
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, method]));
}

export const listsFolder = (): never => fromOutside('it lists a folder');
export const asksDisk = (): never => fromOutside('it asks the file system');
export const absolutePath = (): never => fromOutside('its absolute path depends on the machine');
