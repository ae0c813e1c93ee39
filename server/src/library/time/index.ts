import type { Table } from '../table';
import { amounts } from './amounts';
import { calendarNames } from './calendar-names';
import { timeCategory } from './category';
import { dates } from './dates';
import { formatters } from './formatters';
import { steps } from './stepping';
import { temporals } from './temporals';
import { zones } from './zones';

export const time: Table[] = [timeCategory, temporals, steps, amounts, calendarNames, zones, formatters, dates].flat();
