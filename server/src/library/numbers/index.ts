import type { Table } from '../table';
import { atomics } from './atomics';
import { bigDecimals } from './big-decimals';
import { bigIntegers } from './big-integers';
import { bitSets } from './bit-set';
import { booleans } from './booleans';
import { characters } from './characters';
import { codePoints } from './code-points';
import { conversions, descriptions } from './conversions';
import { floating } from './floating';
import { loops } from './loops';
import { math } from './math';
import { mathContexts } from './math-context';
import { operators } from './operators';
import { random } from './random';
import { uuids } from './uuid';
import { wholeStatics } from './whole-statics';

export const numbers: Table[] = [
  operators,
  conversions,
  descriptions,
  loops,
  wholeStatics,
  floating,
  bigIntegers,
  bigDecimals,
  mathContexts,
  math,
  characters,
  codePoints,
  booleans,
  random,
  atomics,
  bitSets,
  uuids,
].flat();
