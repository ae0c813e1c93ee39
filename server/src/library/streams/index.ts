import type { Table } from '../table';

export const streams: Table[] = [];
