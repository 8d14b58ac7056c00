import { git } from './git.ts';

/** What one commit did to one file. */
export interface FileChange {
  path: string;
  /** The path before a move. */
  from: string | undefined;
  /** The new content's id; absent if the file was deleted. */
  blob: string | undefined;
}

export interface Commit {
  id: string;
  parent: string | undefined;
  /** When it landed: an ISO time in UTC. */
  time: string;
  changes: FileChange[];
}

// Each option that a user's git config could change is spelled out.
const LOG = [
  ...['log', '--first-parent', '--diff-merges=first-parent', '--root', '--reverse', '--relative', '-M'],
  ...['--raw', '-z', '--no-abbrev', '--no-color', '--no-follow', '--no-show-signature', '--format=%H %ct %P'],
];

const MARKDOWN = /\.md$/i;

/**
 * The first-parent commits up to `tip` with what they did to Markdown under `root`, oldest first, from one
 * process. `files` are today's: where most are Markdown, git is twice as quick with no pattern to match.
 */
export function readLog(root: string, tip: string, files: string[]): Commit[] {
  const mostlyMarkdown = files.filter((file) => MARKDOWN.test(file)).length * 2 > files.length;
  const fields = git(root, [...LOG, tip, '--', ...(mostlyMarkdown ? [] : [':(icase)*.md'])])
    .toString()
    .split('\0');
  const commits: Commit[] = [];
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]?.trim() ?? '';
    if (field.startsWith(':')) {
      const [, mode, , blob, status] = field.split(' ');
      const from = status?.startsWith('R') ? fields[++at] : undefined;
      const path = fields[++at] ?? '';
      if (!MARKDOWN.test(path) && !MARKDOWN.test(from ?? '')) continue;
      commits.at(-1)?.changes.push({ path, from, blob: mode?.startsWith('100') ? blob : undefined });
    } else if (field) {
      const [id = '', seconds, parent] = field.split(' ');
      commits.push({ id, parent, time: new Date(Number(seconds) * 1000).toISOString(), changes: [] });
    }
  }
  return commits;
}
