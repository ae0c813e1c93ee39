/** Arithmetic on primitive arrays, which keeps to the array's own type. */
import { GCharacter } from '../../values/character';
import { GArray } from '../../values/collections/array';
import { fail } from '../../values/errors';
import { charge } from '../../values/heap';
import { add } from '../../values/numbers/arithmetic';
import { convertNumber, doubleValue, toBigDecimal } from '../../values/numbers/convert';
import { GDouble } from '../../values/numbers/floating';
import type { Numeric } from '../../values/numbers/number';
import type { Value } from '../../values/object';
import { known } from '../../values/unknown';
import { Char, instanceParam, Int, Num, param } from '../params';
import type { Run } from '../run';
import { methodsOn, overload } from '../table';
import { indexed } from './collecting';

const arraysOf = (names: string[]) => names.map((name) => instanceParam(`${name}[]`, GArray));
const NUMBER_TYPES = ['byte', 'short', 'int', 'long', 'float', 'double'];

function numbersIn(array: GArray): Numeric[] {
  charge(array.size);
  return array.items.map(known) as Numeric[];
}

function sum(array: GArray, initial: Numeric): Numeric {
  const narrowed = (number: Numeric): Numeric => convertNumber(number, array.component)!;
  return numbersIn(array).reduce((total, item) => narrowed(add(total, item)), narrowed(initial));
}

function sumCharacters(array: GArray, initial: number): GCharacter {
  charge(array.size);
  const total = array.items.reduce<number>((codes, item) => codes + (known(item) as GCharacter).code, initial);
  return new GCharacter(total % 0x10000);
}

/** The mean of whole numbers must be exact: that of 1, 2 and 2 fails. */
function average(run: Run, array: GArray): Value {
  const numbers = numbersIn(array);
  if (array.component.name === 'float' || array.component.name === 'double') {
    return new GDouble(numbers.reduce<number>((total, item) => total + doubleValue(item), 0) / array.size);
  }
  return run.invoke(toBigDecimal(numbers.reduce(add, 0n)), 'divide', toBigDecimal(array.size));
}

function extreme(array: GArray, method: 'max' | 'min'): Numeric {
  if (array.size === 0) {
    fail('java.lang.UnsupportedOperationException', `Can't call ${method}() on empty ${array.type.typeName}`);
  }
  const plain = (item: Numeric): number | bigint => (typeof item === 'object' ? doubleValue(item) : item);
  const beats = (item: Numeric, best: Numeric): boolean =>
    method === 'max' ? plain(item) > plain(best) : plain(item) < plain(best);
  return numbersIn(array).reduce((best, item) => (beats(item, best) ? item : best));
}

export const primitiveArrays = [
  ...NUMBER_TYPES.map((name) =>
    methodsOn(arraysOf([name]), {
      sum: [
        overload([], (_run, self) => sum(self, 0)),
        overload([param(name, Num.adapt)], (_run, self, initial) => sum(self, initial)),
      ],
      average: overload([], average),
    }),
  ),
  methodsOn(arraysOf(['char']), {
    sum: [
      overload([], (_run, self) => sumCharacters(self, 0)),
      overload([Char], (_run, self, initial) => sumCharacters(self, initial.code)),
    ],
  }),
  methodsOn(arraysOf(['int', 'long', 'double']), {
    max: overload([], (_run, self) => extreme(self, 'max')),
    min: overload([], (_run, self) => extreme(self, 'min')),
    indexed: [
      overload([], (_run, self) => indexed(self, 0)),
      overload([Int], (_run, self, offset) => indexed(self, offset)),
    ],
  }),
];
