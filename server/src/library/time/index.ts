import type { Table } from '../table';

export const time: Table[] = [];
