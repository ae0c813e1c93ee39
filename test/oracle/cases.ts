/** `npm run cases -- [--wrong | --open] [FILE or FOLDER]...` */
import { parseArgs } from 'node:util';
import { command } from './command';
import { filesEndingIn } from './folders';
import { type Judged, passes, runCases, showJudged } from './run-cases';

command(() => {
  const flag = { type: 'boolean' } as const;
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { wrong: flag, open: flag } });
  const judged = filesEndingIn('.cases', positionals).flatMap(runCases);
  if (judged.length === 0) throw new Error('There is no case among the arguments.');
  const isShown = (one: Judged) =>
    values.wrong ? one.verdict === 'wrong' : !passes(one) || (values.open && one.mark === 'open');
  for (const one of judged.filter(isShown)) console.log(showJudged(one));
  const count = (verdict: string) => judged.filter((one) => one.verdict === verdict).length;
  const marked = judged.filter((one) => one.mark === 'open').length;
  console.log(
    `${judged.length} cases: ${count('right')} right, ${count('open')} open (${marked} marked), ${count('wrong')} wrong`,
  );
  return judged.every(passes);
});
