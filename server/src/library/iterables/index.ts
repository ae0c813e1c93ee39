import type { Table } from '../table';

export const iterables: Table[] = [];
