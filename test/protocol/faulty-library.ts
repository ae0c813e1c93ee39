/** Takes the library's place in the sandbox, with a bug in `transpose`. */
import { LIBRARY as REAL } from '../../server/src/library/index';
import { overload } from '../../server/src/library/table';

const transpose = overload([], () => {
  throw new TypeError('a fault of ours');
});

export const LIBRARY = REAL.map((table) =>
  'transpose' in table.methods ? { ...table, methods: { ...table.methods, transpose } } : table,
);
