/** The project's own cases, spoiled as typing spoils them, and worse. */
import { readFileSync } from 'node:fs';
import { choices, Random } from '../differential/random';
import { readCases } from '../oracle/case-file';
import { filesEndingIn } from '../oracle/folders';

const TOKEN = /\w+|\s+|[^]/gu;
const INSERTS = choices(
  `( ¦ ) ¦ [ ¦ ] ¦ { ¦ } ¦ ' ¦ " ¦ / ¦ \${ ¦ . ¦ *. ¦ ?. ¦ , ¦ ; ¦ : ¦ -> ¦ - ¦ ! ¦ << ¦ .. ¦ = ¦ 😀`,
);
const VALUES =
  choices(`null ¦ 0 ¦ -1 ¦ 2147483647 ¦ 1.5 ¦ 1e400d ¦ 9G ¦ '' ¦ "$it" ¦ [] ¦ [:] ¦ [null] ¦ (1..0) ¦ { it } ¦ this
  String ¦ true ¦ params.X ¦ [env.Y] ¦ sh('x') ¦ new Date() ¦ constructor ¦ __proto__`);

/** Snippets and whole scripts. */
export function seeds(): string[] {
  return [
    ...filesEndingIn('.cases').flatMap((file) => readCases(file).map(({ source }) => source)),
    ...filesEndingIn('.groovy').map((file) => readFileSync(file, 'utf8')),
  ];
}

export function* prefixesOf(sources: Iterable<string>): Iterable<string> {
  for (const source of sources) for (let length = 1; length < source.length; length++) yield source.slice(0, length);
}

export function* mutantsOf(sources: string[], count: number, random: Random): Iterable<string> {
  const tokensOf = (source: string) => source.match(TOKEN) ?? [''];
  for (let made = 0; made < count; made++) {
    const tokens: string[] = tokensOf(random.pick(sources));
    const words = tokens.flatMap((token, index) => (/^\w/.test(token) ? index : []));
    const foreignWord = () => random.pick(random.pick(sources).match(/\w+/g) ?? ['x']);
    for (let edits = 1 + random.below(2); edits > 0; edits--) {
      const [at, word] = [random.below(tokens.length), random.pick(words) ?? 0];
      // Most mutants should still compile, and so reach the interpreter.
      const change = random.below(10);
      if (change === 0) tokens[at] = '';
      else if (change === 1) tokens[at] += random.pick(INSERTS);
      else if (change === 2) tokens[tokens.length - 1] += `\n${random.pick(sources)}`;
      else if (change < 6) tokens[word] = foreignWord();
      else tokens[word] = random.pick(VALUES);
    }
    yield tokens.join('');
  }
}
