import { data } from './data';
import { iterables } from './iterables';
import { numbers } from './numbers';
import { objects } from './objects';
import { streams } from './streams';
import { structures } from './structures';
import type { Table } from './table';
import { text } from './text';
import { time } from './time';

export const LIBRARY: readonly Table[] = [objects, iterables, structures, text, numbers, time, streams, data].flat();
