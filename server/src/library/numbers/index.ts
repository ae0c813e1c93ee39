import type { Table } from '../table';

export const numbers: Table[] = [];
