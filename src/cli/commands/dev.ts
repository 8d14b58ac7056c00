import type { CheckResult, Finding } from '../../check/finding.ts';
import { summaryLine, textReport } from '../../check/reporters/text.ts';
import type { OpenOptions } from '../../site/open-site.ts';
import type { ListenOptions } from '../../site/serve/listen.ts';
import { defineCommand } from '../command.ts';
import { withListenOptions } from '../listen-options.ts';
import { colors, print, warn, withProgress } from '../terminal.ts';

/** More than this at the start would bury the address; each page shows its own. */
const MAX_AT_START = 30;

/** Prints the findings of the files that were just saved, and those that the save caused elsewhere. */
function reporter(): (result: CheckResult, saved: ReadonlySet<string>) => void {
  const keyOf = ({ file, rule, message }: Finding): string => `${file} ${rule} ${message}`;
  let known: Set<string> | undefined;
  return ({ findings, summary }, saved) => {
    const shown = findings.filter((each) => saved.has(each.file) || !known?.has(keyOf(each)));
    const flood = !known && shown.length > MAX_AT_START;
    print(`${flood ? summaryLine(summary) : textReport({ findings: shown, summary }, colors)}\n\n`);
    known = new Set(findings.map(keyOf));
  };
}

export const dev = withListenOptions(
  defineCommand('dev', 'Serve the site as you edit, with the findings on each page', [
    'dev',
    'dev --port 8080',
  ]),
)
  .option('--no-history', 'show only the texts of the working tree')
  .action(async (options: OpenOptions & ListenOptions) => {
    const [{ LiveSite }, { listen }] = await Promise.all([
      import('../../site/serve/live-site.ts'),
      import('../../site/serve/listen.ts'),
    ]);
    const url = await withProgress(async (stopwatch) => {
      const site = new LiveSite({ ...options, stopwatch, checked: reporter(), warn });
      const server = await listen(site.handle, options);
      await site.start().catch(async (error) => {
        await Promise.all([site.close(), server.close()]);
        throw error;
      });
      return `${server.url}${site.base}/`;
    });
    print(`The site is at ${url} and follows each save (Ctrl+C stops it)`);
  });
