import { type Methods, overload } from '../table';

const CONVERSIONS = ['toInteger', 'toLong', 'toFloat', 'toDouble', 'toBigInteger', 'toBigDecimal'];

/** The methods that read an XML node's text as a number, or as null where it has none. */
export function numberConversions<Self>(textOf: (self: Self) => string): Methods<Self> {
  const conversion = (name: string) =>
    overload([], (run, self: Self) => {
      const text = textOf(self);
      return text === '' ? null : run.invoke(text, name);
    });
  return Object.fromEntries(CONVERSIONS.map((name) => [name, conversion(name)]));
}
