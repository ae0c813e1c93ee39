import type { Table } from '../table';

export const structures: Table[] = [];
