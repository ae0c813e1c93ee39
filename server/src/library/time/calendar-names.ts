/** DayOfWeek and Month. */
import { fail } from '../../values/errors';
import { unsupported } from '../../values/signal';
import { javaText } from '../../values/text';
import { fn, pure } from '../entries';
import type { LibraryEnum } from '../enum';
import { Bool, Int, Long, param } from '../params';
import { methodsOn, staticsOn, type Table } from '../table';
import { Accessor, AnyDay, AnyMonth, forwardMethods, forwardStatics } from './bridge';
import { DayOfWeek, englishName, Month, TextStyle } from './enums';

/** A locale, which must be one whose names we have. */
export const English = param('java.util.Locale', (value) =>
  ['en', 'en_US'].includes(javaText(value)) ? true : unsupported('the names of dates in this locale'),
);

const NAME_LENGTHS = [Infinity, 3, 1];

function cycle(constants: LibraryEnum<string>, size: number, fieldName: string): Table[] {
  const moved = (from: number, by: bigint) => constants.at(from + Number(by % BigInt(size)));
  return [
    ...constants.tables,
    staticsOn(constants.param.className, {
      of: fn([Int], (value) =>
        value >= 1 && value <= size
          ? constants.at(value - 1)
          : fail('java.time.DateTimeException', `Invalid value for ${fieldName}: ${value}`),
      ),
    }),
    methodsOn(constants.param, {
      getValue: pure([], (self) => self.ordinal + 1),
      plus: pure([Long], (self, count) => moved(self.ordinal, count)),
      minus: pure([Long], (self, count) => moved(self.ordinal, -count)),
      getDisplayName: pure([TextStyle.param, English], (self, style) =>
        englishName(self.name, NAME_LENGTHS[style.ordinal >> 1]),
      ),
    }),
  ];
}

export const calendarNames = [
  ...TextStyle.tables,
  ...cycle(DayOfWeek, 7, 'DayOfWeek'),
  ...cycle(Month, 12, 'MonthOfYear'),
  ...[AnyDay, AnyMonth].map((Class) => forwardStatics(Class, [['from', Accessor]])),
  methodsOn(DayOfWeek.param, {
    isWeekday: pure([], (self) => self.ordinal < 5),
    isWeekend: pure([], (self) => self.ordinal >= 5),
  }),
  forwardMethods([AnyMonth], [['maxLength minLength firstMonthOfQuarter'], ['length firstDayOfYear', Bool]]),
];
