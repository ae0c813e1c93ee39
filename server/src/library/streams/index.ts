import type { Table } from '../table';
import { collectors } from './collectors';
import { comparators } from './comparators';
import { functions } from './functions';
import { mapCollectors } from './map-collectors';
import { optionals } from './optionals';
import { sources } from './sources';
import { stages } from './stages';
import { statistics } from './statistics';
import { terminals } from './terminals';

export const streams: Table[] = [
  collectors,
  comparators,
  functions,
  mapCollectors,
  optionals,
  sources,
  stages,
  statistics,
  terminals,
].flat();
