import type { Table } from '../table';

export const objects: Table[] = [];
