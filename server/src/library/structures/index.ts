import type { Table } from '../table';
import { collections } from './collections';
import { constructors } from './constructors';
import { lists } from './lists';
import { mapCollecting } from './map-collecting';
import { mapCombining } from './map-combining';
import { mapComputing } from './map-computing';
import { mapSearching } from './map-searching';
import { mapSorting } from './map-sorting';
import { maps } from './maps';
import { wrapping } from './wrapping';

export const structures: Table[] = [
  collections,
  constructors,
  lists,
  mapCollecting,
  mapCombining,
  mapComputing,
  mapSearching,
  mapSorting,
  maps,
  wrapping,
].flat();
