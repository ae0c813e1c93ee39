/** `npm run truthfulness -- [--count N] [--seed S] [--show N] [--groovy]` */
import { parseArgs } from 'node:util';
import { command } from '../oracle/command';
import { askGroovy } from '../oracle/oracle';
import { checkProgram, runWorlds, showChecked } from './check';
import { generatePrograms } from './programs';
import { inWorlds, WORLDS } from './worlds';

command(() => {
  const text = (fallback: string) => ({ type: 'string', default: fallback }) as const;
  const { values } = parseArgs({
    options: { count: text('2000'), seed: text('1'), show: text('3'), groovy: { type: 'boolean' } },
  });
  const programs = generatePrograms(Number(values.count), Number(values.seed));
  const jobs = programs.map((program) => ({ source: inWorlds(program) }));
  const outputs = values.groovy ? askGroovy(jobs, '.').map(([run]) => run?.output ?? null) : programs.map(runWorlds);
  const checked = programs.map((program, index) => checkProgram(program, outputs[index]!));
  const wrong = checked.filter(({ falseClaims }) => falseClaims.length > 0);
  wrong.sort((a, b) => a.source.length - b.source.length);
  for (const one of wrong.slice(0, Number(values.show))) console.log(showChecked(one));

  const sum = (key: 'constant' | 'exact') => checked.reduce((total, one) => total + one[key], 0);
  console.log(
    `${outputs.filter(Boolean).length} of ${programs.length} programs ran in ${WORLDS} worlds: ` +
      `${wrong.length} with a false claim; ${sum('exact')} of ${sum('constant')} constant steps exact`,
  );
  return wrong.length === 0 && sum('exact') > 0;
});
