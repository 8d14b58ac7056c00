import { Option } from 'commander';
import { REPORTERS, type Format } from '../../check/reporters/index.ts';
import { defineCommand } from '../command.ts';
import { colors, print, warn, withProgress } from '../terminal.ts';

interface Options {
  root?: string;
  base?: string;
  format: Format;
  cache: boolean;
  baseline: boolean;
  external?: boolean;
  timing?: boolean;
}

export const check = defineCommand('check', 'Report each mistake in the specs at its line', [
  'check',
  'check docs/draft --base origin/main --format github',
])
  .argument('[paths...]', 'report only on these files or folders')
  .option('--base <ref>', 'also judge what changed since this branch, tag or commit')
  .addOption(
    new Option('--format <format>', 'how to print the findings')
      .choices(Object.keys(REPORTERS))
      .default('text'),
  )
  .option('--external', 'also ask whether links to other sites still answer')
  .option('--no-baseline', 'also report what the baseline holds back')
  .option('--no-cache', 'neither read nor write the cache')
  .option('--timing', 'print the time of each stage')
  .action(async (paths: string[], { format, timing, ...options }: Options) => {
    const { runCheck } = await import('../../check/run.ts');
    const run = await withProgress((stopwatch) => runCheck({ ...options, paths }, stopwatch), timing);
    run.notices.forEach(warn);
    print(await REPORTERS[format](run, colors));
    const summaryFile = format === 'github' && process.env.GITHUB_STEP_SUMMARY;
    if (summaryFile)
      await (await import('../../check/reporters/step-summary.ts')).appendStepSummary(run, summaryFile);
    process.exitCode = run.result.summary.errors > 0 ? 1 : 0;
  });
