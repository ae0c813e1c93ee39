import type { Table } from '../table';

export const text: Table[] = [];
