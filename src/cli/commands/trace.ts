import { InvalidArgumentError, Option } from 'commander';
import { REPORTERS, type Format } from '../../check/reporters/index.ts';
import { defineCommand } from '../command.ts';
import { colors, print, warn } from '../terminal.ts';

interface Options {
  root?: string;
  spec?: string[];
  format: Format;
  uncovered?: boolean;
  minCoverage?: number;
}

function percentage(text: string): number {
  const value = /^\d+(\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (!(value <= 100)) throw new InvalidArgumentError('It must be a percentage from 0 to 100.');
  return value;
}

export const trace = defineCommand(
  'trace',
  'Hold an implementation against the specs: its citations and its .proto files',
  ['trace . --root ../specs', 'trace src proto --root ../specs --spec 6@0.5.0 --min-coverage 80'],
)
  .argument('<paths...>', "the implementation's files or folders")
  .option(
    '--spec <id[@version]>',
    'a spec that it implements; may be repeated',
    (spec, specs: string[] = []) => [...specs, spec],
  )
  .addOption(
    new Option('--format <format>', 'how to print the result')
      .choices(Object.keys(REPORTERS))
      .default('text'),
  )
  .option('--uncovered', 'list the MUSTs that nothing cites')
  .option('--min-coverage <percent>', 'fail if a smaller share of the MUSTs is cited', percentage)
  .action(async (paths: string[], { root, spec: specs, format, uncovered, minCoverage = 0 }: Options) => {
    const { runTrace } = await import('../../trace/trace.ts');
    const { traceAsText } = await import('../../trace/as-text.ts');
    const { RULES } = await import('../../check/rules/index.ts');
    const { result, top, traced, notices } = await runTrace({ root, paths, specs });
    notices.forEach(warn);
    const run = { result, checked: traced, rules: RULES, workspace: { root: top } };
    print(format === 'text' ? traceAsText(result, colors, uncovered) : await REPORTERS[format](run));
    // With nothing traced, a gate must not pass.
    const covered = result.covered ?? (result.coverage.length > 0 ? 100 : 0);
    if (covered < minCoverage)
      warn(
        `${covered}% of the MUSTs are cited, and --min-coverage asks for ${minCoverage}%. --uncovered lists the rest.`,
      );
    process.exitCode = result.summary.errors > 0 || covered < minCoverage ? 1 : 0;
  });
