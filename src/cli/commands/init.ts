import { defineCommand } from '../command.ts';
import { say } from '../say.ts';
import { withProgress } from '../terminal.ts';

export const init = defineCommand('init', 'Set a repository up; no file is overwritten', [
  'init',
  'init --no-baseline',
])
  .option('--no-baseline', "do not record today's findings as known")
  .action(async (options: { root?: string; baseline: boolean }) => {
    const { initialize } = await import('../../setup/init.ts');
    say(await withProgress((stopwatch) => initialize(options, stopwatch)));
  });
