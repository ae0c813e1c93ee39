import type { Table } from '../library/table';
import { scriptMethods } from './classes/script-methods';
import { changes } from './meta/changes';
import { metaMethods } from './meta/meta-methods';
import { metaProperties } from './meta/meta-properties';

/** The methods that work on the interpreter's own objects, which the library does not know. */
export const INTRINSICS: readonly Table[] = [scriptMethods, changes, metaMethods, metaProperties].flat();
