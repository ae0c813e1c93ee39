import type { Table } from '../table';
import { assignments } from './assignments';
import { changing } from './changing';
import { collecting } from './collecting';
import { combinatorics } from './combinatorics';
import { combining } from './combining';
import { converting } from './converting';
import { ends } from './ends';
import { groovyCollections } from './groovy-collections';
import { grouping } from './grouping';
import { iterators } from './iterators';
import { lazyIterators } from './lazy-iterators';
import { listViews } from './list-views';
import { looping } from './looping';
import { membership } from './membership';
import { nesting } from './nesting';
import { primitiveArrays } from './primitive-arrays';
import { reducing } from './reducing';
import { searching } from './searching';
import { sorting } from './sorting';
import { subscripts } from './subscripts';
import { uniqueness } from './uniqueness';

export const iterables: Table[] = [
  assignments,
  changing,
  collecting,
  combinatorics,
  combining,
  converting,
  ends,
  groovyCollections,
  grouping,
  iterators,
  lazyIterators,
  listViews,
  looping,
  membership,
  nesting,
  primitiveArrays,
  reducing,
  searching,
  sorting,
  subscripts,
  uniqueness,
].flat();
