/** The command line's entry point. */
import { version } from '../../package.json';
import { HELP } from './cli/help';
import { parseCall, WrongCall } from './cli/options';
import { previewFiles } from './cli/preview-files';
import { complain, endWhenOutputFails, print } from './cli/terminal';

async function main(args: string[]): Promise<number> {
  const call = parseCall(args);
  if (call.action === 'preview') return previewFiles(call);
  if (call.action === 'stdio') {
    (await import('./lsp')).startServer();
  } else {
    endWhenOutputFails();
    await print(call.action === 'help' ? HELP : `${version}\n`);
  }
  return 0;
}

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const isWrongCall = error instanceof WrongCall;
    complain(`${error instanceof Error ? error.message : String(error)}${isWrongCall ? ' See --help.' : ''}`);
    process.exitCode = isWrongCall ? 2 : 1;
  },
);
