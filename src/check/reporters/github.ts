import { printable } from '../../base/printable.ts';
import type { Finding } from '../finding.ts';
import type { Reported } from '../run.ts';
import { checkoutPrefix } from './checkout-path.ts';
import { onPullRequestLines } from './pull-request.ts';
import { summaryLine } from './text.ts';
import { byUrgency } from './urgency.ts';

const SHOWN = 10;

const asMessage = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const asProperty = (text: string): string => asMessage(text).replace(/[:,]/g, encodeURIComponent);

export function annotation(finding: Finding, prefix: string): string {
  const { file, line, column, endLine, endColumn, rule, severity, message, related } = finding;
  // GitHub takes columns only within one line, and counts the last one in.
  const span = endLine === line ? { col: column, endColumn: Math.max(column, endColumn - 1) } : { endLine };
  const properties = Object.entries({ file: prefix + file, line, ...span, title: rule });
  const also = related ? `\n${related.label} ${prefix}${related.file}:${related.line}` : '';
  return `::${severity} ${properties.map(([key, value]) => `${key}=${asProperty(String(value))}`).join(',')}::${asMessage(message + also)}`;
}

/** Workflow commands, which need no token. GitHub marks only the first ten of each severity on the diff. */
export function githubReport(run: Reported): string {
  const prefix = checkoutPrefix(run.workspace.root);
  const { summary } = run.result;
  const hidden = Math.max(summary.errors, summary.warnings) > SHOWN;
  const note = hidden
    ? ` GitHub marks ${SHOWN} errors and ${SHOWN} warnings; the job's summary lists the rest.`
    : '';
  return [
    ...onPullRequestLines(byUrgency(run), run).map((finding) => annotation(finding, prefix)),
    summaryLine(summary) + note,
  ].join('\n');
}
