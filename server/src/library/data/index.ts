import type { Table } from '../table';

export const data: Table[] = [];
