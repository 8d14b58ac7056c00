import { lastAtOrBefore } from '../../base/range.ts';
import { matchSequences } from '../../compare/sequence.ts';
import { askGit, tryGit } from '../../source/git.ts';
import { readInside } from '../../source/root.ts';
import { fileFromBytes } from '../../source/source-file.ts';
import type { Finding } from '../finding.ts';
import type { Reported } from '../run.ts';

/** Actions checks out a pull request merged into its base, and GitHub marks the lines of the pull request's own head. */
export function onPullRequestLines(findings: Finding[], { workspace: { root }, base }: Reported): Finding[] {
  const head = findings.length > 0 ? mergedHead(root, base?.commit) : undefined;
  if (!head) return findings;
  const mappers = new Map<string, (line: number) => number>();
  const lineIn = (file: string, line: number): number => {
    if (!mappers.has(file)) mappers.set(file, lineMapper(root, head, file));
    return mappers.get(file)?.(line) ?? line;
  };
  return findings.map(({ related, ...finding }) => ({
    ...finding,
    line: lineIn(finding.file, finding.line),
    endLine: lineIn(finding.file, finding.endLine),
    related: related && { ...related, line: lineIn(related.file, related.line) },
  }));
}

function mergedHead(root: string, base: string | undefined): string | undefined {
  const { GITHUB_EVENT_NAME: event, GITHUB_SHA: announced } = process.env;
  const [commit, first, second] = askGit(root, 'rev-list', '--parents', '-1', 'HEAD')?.split(' ') ?? [];
  if (event && event !== 'pull_request') return undefined;
  return first === base || (event && commit === announced) ? second : undefined;
}

/** A line that only the merge has goes to the nearest one above it. */
function lineMapper(root: string, head: string, file: string): (line: number) => number {
  const [bytes, merged] = [tryGit(root, ['cat-file', 'blob', `${head}:./${file}`]), readInside(root, file)];
  if (!bytes || !merged) return (line) => line;
  const matches = matchSequences(merged.text.split('\n'), fileFromBytes(file, bytes).text.split('\n'));
  return (line) => (matches[lastAtOrBefore(matches, line - 1, ([own]) => own)]?.[1] ?? 0) + 1;
}
