import { defineCommand } from '../command.ts';
import { say } from '../say.ts';
import { withProgress } from '../terminal.ts';

export const init = defineCommand('init', 'Set a repository up; no file is overwritten', [
  'init',
  'init --action OWNER/REPOSITORY@REF',
])
  .option('--no-baseline', "do not record today's findings as known")
  .option(
    '--action <address>',
    'write workflows that use the Specshelf action at this address, and need no package.json',
  )
  .action(async (options: { root?: string; baseline: boolean; action?: string }) => {
    const { initialize } = await import('../../setup/init.ts');
    say(await withProgress((stopwatch) => initialize(options, stopwatch)));
  });
