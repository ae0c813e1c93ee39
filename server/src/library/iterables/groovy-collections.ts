/** groovy.util.GroovyCollections, which offers some of the methods of lists as static ones. */
import { ArrayList } from '../../values/collections/array-list';
import type { Value } from '../../values/object';
import { Any, AnyIterable, List, rest } from '../params';
import type { Run } from '../run';
import { overload, staticsOn } from '../table';
import { listOf } from './items';

const forwarded = (name: string, Source = AnyIterable) =>
  overload([Source], (run: Run, _self: null, source: Value) => run.invoke(listOf(source), name));

const withVarargs = (name: string, Source = AnyIterable) => [
  forwarded(name, Source),
  overload([rest(Any)], (run, _self: null, items) => run.invoke(new ArrayList(items), name)),
];

export const groovyCollections = staticsOn('groovy.util.GroovyCollections', {
  combinations: withVarargs('combinations'),
  transpose: withVarargs('transpose', List),
  max: withVarargs('max'),
  min: withVarargs('min'),
  sum: withVarargs('sum'),
  subsequences: forwarded('subsequences', List),
  inits: forwarded('inits'),
  tails: forwarded('tails'),
});
