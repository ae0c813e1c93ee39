/** Random closures over items of a shape. */
import { choices, type Random } from './random';
import { ANY, BOOLEAN, INT, keyOf, listOf, NUMBER, ROW, STRING, valueOf, itemOf, type Shape } from './shapes';

export interface Typed {
  code: string;
  shape: Shape;
}

/** Expressions of `#`, each with the shape of its value. */
const giving = (shape: Shape, text: string): Typed[] => choices(text).map((code) => ({ code, shape }));

function expressionsOn(shape: Shape): Typed[] {
  switch (shape.kind) {
    case 'int':
      return [
        ...giving(BOOLEAN, '# > 1 ¦ # % 2 == 0 ¦ # in 1..3 ¦ # != 2'),
        ...giving(INT, '# * 2 ¦ # % 3 ¦ -# ¦ #.intdiv(2) ¦ # > 2 ? # : null'),
        ...giving(NUMBER, '# / 2 ¦ # * 1.5 ¦ 6 / # ¦ # > 2 ? 1L : 1'),
        ...giving(STRING, '"n${#}" ¦ #.toString()'),
        ...giving(listOf(INT), '[#, # + 1] ¦ [#] * (# % 3).abs()'),
      ];
    case 'number':
      return [
        ...giving(BOOLEAN, '# > 1 ¦ # == 1 ¦ # instanceof Integer'),
        ...giving(NUMBER, '# + 1 ¦ # * 2L ¦ # / 3 ¦ # - 0.5 ¦ # * 0.5d ¦ #.abs() ¦ # ** 2'),
        ...giving(INT, '# <=> 1 ¦ (# as int) % 5'),
        ...giving(STRING, '"${#}"'),
      ];
    case 'string':
      return [
        ...giving(BOOLEAN, "#.size() > 1 ¦ #.startsWith('a') ¦ # ==~ /[a-z]+/ ¦ # < 'c' ¦ #.isNumber()"),
        ...giving(INT, "#.size() ¦ #.indexOf('a') ¦ #?.length()"),
        ...giving(STRING, `#.toUpperCase() ¦ #.take(1) ¦ #[0] ¦ # + '!' ¦ #.trim() ¦ #.reverse() ¦ "<\${#}>"`),
        ...giving(listOf(STRING), "#.toList() ¦ #.tokenize(', ')"),
      ];
    case 'row':
      return [
        ...giving(BOOLEAN, "#.age > 2 ¦ 'a' in #.tags ¦ #.containsKey('age')"),
        ...giving(INT, '#.age ¦ #.tags.size() ¦ #.age ?: 0'),
        ...giving(STRING, '#.name ¦ "${#.name}:${#.age}"'),
        ...giving(listOf(STRING), '#.tags'),
        ...giving(ROW, '# + [age: 1]'),
      ];
    case 'entry':
      return [...within('#.key', keyOf(shape)), ...within('#.value', valueOf(shape))];
    case 'map':
      return [...giving(INT, '#.size()'), ...giving(BOOLEAN, '#.isEmpty()'), ...giving(listOf(ANY), '#.collect()')];
    case 'boolean':
    case 'any':
      return [
        ...giving(BOOLEAN, '!# ¦ # == 1 ¦ # instanceof Number ¦ # != null'),
        ...giving(STRING, '"${#}" ¦ #.toString() ¦ #.getClass().simpleName'),
        ...giving(listOf(ANY), '[#, 1]'),
      ];
    default:
      return [
        ...giving(BOOLEAN, '#.size() > 1 ¦ #.isEmpty() ¦ #.contains(1)'),
        ...giving(INT, '#.size()'),
        ...giving(itemOf(shape), '#[0] ¦ #.max() ¦ #.first()'),
        ...giving(ANY, '#.sum()'),
        ...giving(STRING, "#.join('-')"),
        ...giving(listOf(itemOf(shape)), '#.take(1) ¦ #.toList().reverse() ¦ #.findAll()'),
      ];
  }
}

function within(path: string, shape: Shape): Typed[] {
  const all = [{ code: '#', shape }, ...expressionsOn(shape)];
  return all.map((typed) => ({ ...typed, code: typed.code.replaceAll('#', path) }));
}

/** An expression of `#`. Where one that is `wanted` exists, it is nearly always chosen. */
export function expressionOn(item: Shape, random: Random, wanted: (shape: Shape) => boolean = () => true): Typed {
  const all = within('#', item);
  const fitting = all.filter(({ shape }) => wanted(shape));
  return random.pick(fitting.length === 0 || random.oneIn(12) ? all : fitting);
}

/** Makes a closure of a body in `#`, with any parameters that fit the item, and now and then some that don't. */
export function closureOf(body: string, item: Shape, random: Random): string {
  const named = (name: string) => body.replaceAll('#', name);
  if (random.oneIn(25)) return random.pick([`{ a, b -> ${named('a')} }`, `{ a, b, c -> ${named('a')} }`, '{ -> 1 }']);
  if (item.kind === 'entry' && !/#(?!\.key|\.value)/.test(body) && random.oneIn(2)) {
    return `{ k, v -> ${body.replaceAll('#.key', 'k').replaceAll('#.value', 'v')} }`;
  }
  return `{ ${named('it')} }`;
}
