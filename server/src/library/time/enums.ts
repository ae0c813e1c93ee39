import { libraryEnum } from '../enum';

const words = (text: string): string[] => text.split(/\s+/);
const camelCase = (name: string): string =>
  name
    .replace('AMPM', 'AM_PM')
    .toLowerCase()
    .replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

export const DAYS = words('MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
export const MONTHS = words('JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER');

const UNITS = `NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA
  ERAS FOREVER`;

const FIELDS = `NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE
  SECOND_OF_DAY MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY CLOCK_HOUR_OF_DAY AMPM_OF_DAY
  DAY_OF_WEEK ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR EPOCH_DAY
  ALIGNED_WEEK_OF_MONTH ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA INSTANT_SECONDS
  OFFSET_SECONDS`;

export const DayOfWeek = libraryEnum('java.time.DayOfWeek', DAYS);
export const Month = libraryEnum('java.time.Month', MONTHS);
export const ChronoUnit = libraryEnum('java.time.temporal.ChronoUnit', words(UNITS), camelCase);
export const ChronoField = libraryEnum('java.time.temporal.ChronoField', words(FIELDS), camelCase);
export const TextStyle = libraryEnum(
  'java.time.format.TextStyle',
  words('FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE'),
);

/** The English name of a month or a day. */
export const englishName = (constant: string, length = Infinity): string =>
  constant[0] + constant.slice(1, length).toLowerCase();
