import type { Table } from '../table';
import { abbreviating } from './abbreviating';
import { arrays } from './arrays';
import { changeEvents } from './change-events';
import { cloning } from './cloning';
import { collectionsAlgorithms } from './collections-algorithms';
import { collectionsFactories } from './collections-factories';
import { collections } from './collections';
import { constructors } from './constructors';
import { enumSets } from './enum-sets';
import { factories } from './factories';
import { legacy } from './legacy';
import { lists } from './lists';
import { mapCollecting } from './map-collecting';
import { mapCombining } from './map-combining';
import { mapComputing } from './map-computing';
import { mapSearching } from './map-searching';
import { mapSorting } from './map-sorting';
import { maps } from './maps';
import { navigation } from './navigation';
import { objects } from './objects';
import { observableList } from './observable-list';
import { observableMap } from './observable-map';
import { queues } from './queues';
import { ranges } from './ranges';
import { sequenced } from './sequenced';
import { spliterators } from './spliterators';
import { spreadMaps } from './spread-maps';
import { subLists } from './sub-lists';
import { tuples } from './tuples';
import { wrapping } from './wrapping';

export const structures: Table[] = [
  abbreviating,
  arrays,
  changeEvents,
  cloning,
  collectionsAlgorithms,
  collectionsFactories,
  collections,
  constructors,
  enumSets,
  factories,
  legacy,
  lists,
  mapCollecting,
  mapCombining,
  mapComputing,
  mapSearching,
  mapSorting,
  maps,
  navigation,
  objects,
  observableList,
  observableMap,
  queues,
  ranges,
  sequenced,
  spliterators,
  spreadMaps,
  subLists,
  tuples,
  wrapping,
].flat();
