/** The entries of the library's tables that no recorded case calls. */
import { LIBRARY } from '../../server/src/library';
import type { Overload, Table } from '../../server/src/library/table';
import { filesEndingIn } from '../oracle/folders';
import { runCases } from '../oracle/run-cases';

export interface Entry {
  table: Table;
  name: string;
  overload: Overload<never>;
}

/** It rewrites the tables, so it must run before anything is previewed: the dispatcher keeps what it has looked up. */
function watchEntries(): Set<Entry> {
  const pending = new Set<Entry>();
  for (const table of LIBRARY) {
    const watched = Object.entries(table.methods).map(([name, overloads]) => {
      const copies = [overloads].flat().map((overload): Overload<never> => {
        const entry = { table, name, overload };
        pending.add(entry);
        return { ...overload, body: (...args) => (pending.delete(entry), overload.body(...args)) };
      });
      return [name, copies] as const;
    });
    Object.assign(table, { methods: Object.fromEntries(watched) });
  }
  return pending;
}

export function unreachedEntries(): { unreached: Entry[]; total: number } {
  const pending = watchEntries();
  const total = pending.size;
  for (const file of filesEndingIn('.cases', [])) runCases(file);
  return { unreached: [...pending], total };
}
