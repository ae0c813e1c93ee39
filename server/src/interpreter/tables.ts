import type { Table } from '../library/table';
import { traits } from './classes/proxies';
import { bean } from './classes/reflection/bean';
import { reflectedClasses } from './classes/reflection/classes';
import { members } from './classes/reflection/members';
import { scriptMethods } from './classes/script-methods';
import { changes } from './meta/changes';
import { metaMethods } from './meta/meta-methods';
import { metaProperties } from './meta/meta-properties';

/** The methods that work on the interpreter's own objects, which the library does not know. */
export const INTRINSICS: readonly Table[] = [
  bean,
  members,
  reflectedClasses,
  traits,
  scriptMethods,
  changes,
  metaMethods,
  metaProperties,
].flat();
