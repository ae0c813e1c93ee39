import type { Table } from '../table';
import { classes, enums } from './classes';
import { closeable } from './closeable';
import { closures } from './closures';
import { coercion } from './coercion';
import { nothing, object, plainObjects } from './object';
import { printing } from './printing';
import { system } from './system';
import { throwables } from './throwables';

export const objects: Table[] = [
  object,
  nothing,
  plainObjects,
  closeable,
  coercion,
  classes,
  enums,
  ...closures,
  ...throwables,
  ...printing,
  ...system,
];
