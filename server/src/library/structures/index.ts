import type { Table } from '../table';
import { arrays } from './arrays';
import { collectionsAlgorithms } from './collections-algorithms';
import { collectionsFactories } from './collections-factories';
import { collections } from './collections';
import { constructors } from './constructors';
import { factories } from './factories';
import { legacy } from './legacy';
import { lists } from './lists';
import { mapCollecting } from './map-collecting';
import { mapCombining } from './map-combining';
import { mapComputing } from './map-computing';
import { mapConverting } from './map-converting';
import { mapSearching } from './map-searching';
import { mapSorting } from './map-sorting';
import { maps } from './maps';
import { navigation } from './navigation';
import { objects } from './objects';
import { queues } from './queues';
import { ranges } from './ranges';
import { sequenced } from './sequenced';
import { subLists } from './sub-lists';
import { tuples } from './tuples';
import { wrapping } from './wrapping';

export const structures: Table[] = [
  arrays,
  collectionsAlgorithms,
  collectionsFactories,
  collections,
  constructors,
  factories,
  legacy,
  lists,
  mapCollecting,
  mapCombining,
  mapComputing,
  mapConverting,
  mapSearching,
  mapSorting,
  maps,
  navigation,
  objects,
  queues,
  ranges,
  sequenced,
  subLists,
  tuples,
  wrapping,
].flat();
