import { Int, Text } from '../params';
import { methodsOn } from '../table';
import { Count, forwardMethods, forwardStatics, LocalDate, Period, timed, Unit } from './bridge';

export const periods = [
  forwardMethods(
    [Period],
    [
      ['getYears getMonths getDays isZero isNegative negated negative=negated normalized toTotalMonths:long'],
      ['plus minus', Period],
      ['plusYears plusMonths plusDays minusYears minusMonths minusDays plus=plusDays minus=minusDays', Count],
      ['withYears withMonths withDays multipliedBy multiply=multipliedBy', Int],
      ['get:long getAt=get:long', Unit],
    ],
  ),
  methodsOn(Period, { next: timed([], (self) => self.plusDays(1)), previous: timed([], (self) => self.minusDays(1)) }),
  forwardStatics(Period, [
    ['.ZERO'],
    ['parse', Text],
    ['ofYears ofMonths ofWeeks ofDays', Int],
    ['of', Int, Int, Int],
    ['between', LocalDate, LocalDate],
  ]),
];
