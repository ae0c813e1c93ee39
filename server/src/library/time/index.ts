import type { Table } from '../table';
import { adjusters } from './adjusters';
import { calendarNames } from './calendar-names';
import { timeCategory } from './category';
import { dateFormats } from './date-format';
import { dates } from './dates';
import { durations } from './durations';
import { formatters } from './formatters';
import { periods } from './periods';
import { steps } from './stepping';
import { temporals } from './temporals';
import { units } from './units';
import { zones } from './zones';

export const time: Table[] = [
  timeCategory,
  temporals,
  adjusters,
  steps,
  durations,
  periods,
  units,
  calendarNames,
  zones,
  formatters,
  dates,
  dateFormats,
].flat();
