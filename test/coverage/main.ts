/** `npm run coverage`: writes docs/supported.md. With `--unreached`, it lists the entries that no case calls instead. */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { command } from '../oracle/command';
import { shortName } from './overloads';
import { PAGE, supportedPage } from './page';
import { type Entry, unreachedEntries } from './unreached';

function showEntry({ table, name, overload }: Entry): string {
  const receivers = table.receivers.map(({ className }) => shortName(className)).join('|');
  const params = overload.params.map(({ className, rest }) => shortName(className) + (rest ? '...' : ''));
  return `${table.isStatic ? 'static ' : ''}${receivers} ${name}(${params.join(', ')})`;
}

function listUnreached(): void {
  const { unreached, total } = unreachedEntries();
  for (const entry of unreached) console.log(showEntry(entry));
  console.log(`The cases reach ${total - unreached.length} of ${total} entries.`);
}

function writePage(): void {
  const page = supportedPage();
  writeFileSync(PAGE, page);
  console.log(page.match(/^\|.*(%|rest) \|$/gm)?.join('\n'));
}

command(() => {
  const { values } = parseArgs({ options: { unreached: { type: 'boolean' } } });
  if (values.unreached) listUnreached();
  else writePage();
  return true;
});
