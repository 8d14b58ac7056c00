import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../base/user-error.ts';

/** Git's output, or nothing if it failed or is not installed. */
export function tryGit(root: string, args: string[], input?: string): Buffer | undefined {
  const result = run(root, args, input);
  return result.status === 0 ? result.stdout : undefined;
}

/** The one line that git answers, if it does. */
export function askGit(root: string, ...args: string[]): string | undefined {
  return tryGit(root, args)?.toString().trim() || undefined;
}

const USUAL_BRANCHES = ['heads', 'remotes/origin'].flatMap((at) => [`refs/${at}/main`, `refs/${at}/master`]);

/** The branch that is published: the remote's default, else main or master, else the one checked out. */
export function defaultBranch(root: string): string | undefined {
  return (
    askGit(root, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    askGit(root, 'for-each-ref', '--count=1', '--format=%(refname:lstrip=-1)', ...USUAL_BRANCHES) ??
    askGit(root, 'symbolic-ref', '--short', 'HEAD')
  );
}

export function git(root: string, args: string[], input?: string): Buffer {
  const result = run(root, args, input);
  if (result.status === 0) return result.stdout;
  const said = result.error?.message ?? result.stderr.toString().trim();
  throw new UserError(`git ${args[0]} failed: ${said}${isPartialClone(root) ? `\n${PARTIAL_CLONE}` : ''}`);
}

export const PARTIAL_CLONE =
  'This is a partial clone, so git fetches each old text by itself, which is slow and needs the remote. Check it out without `filter`.';

export function isPartialClone(root: string): boolean {
  return askGit(root, 'config', '--get-regexp', String.raw`^remote\..*\.promisor$`) !== undefined;
}

// A hook gets these for the top of the repository, and they mislead a git that runs in a folder below it.
const MISLEADING = /^GIT_(DIR|WORK_TREE|\w+_PATHSPECS)$/;

function run(
  root: string,
  args: string[],
  input?: string,
): ReturnType<typeof spawnSync> & Record<'stdout' | 'stderr', Buffer> {
  const inherited = Object.entries(process.env).filter(([name]) => !MISLEADING.test(name));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
  return spawnSync('git', args, { cwd: root, input, env, maxBuffer: Infinity });
}

export interface Checkout {
  /** The root's path from the top of the repository: empty, or ending in a slash. */
  prefix: string;
  /** Absent before the first commit. */
  head: string | undefined;
  shallow: boolean;
}

const NO_GIT = 'git is not installed';
const NO_REPOSITORY = 'this is not a git repository';

/** The git checkout around `root`, or the reason why there is none. */
export function findCheckout(root: string): Checkout | { absent: string } {
  const args = ['rev-parse', '--is-shallow-repository', '--show-prefix', '--verify', '--quiet', 'HEAD'];
  const { error, stdout, stderr } = run(root, args);
  if (error) return { absent: NO_GIT };
  const [shallow, prefix, head] = stdout.toString().split('\n');
  if (prefix !== undefined) return { prefix, head: head || undefined, shallow: shallow === 'true' };
  const said = stderr
    .toString()
    .replace(/^fatal: /, '')
    .replace(/\s+/g, ' ')
    .trim();
  return { absent: said.startsWith('not a git') ? NO_REPOSITORY : `git says: ${said}` };
}

/**
 * Refuses to go on where there is a history and it cannot be read whole, since a site built then would lose
 * its old addresses. Returns what the user should know otherwise.
 */
export function requireHistory(root: string): string[] {
  const checkout = findCheckout(root);
  const without = 'To build without older texts, pass --no-history.';
  if ('absent' in checkout) {
    const expected = checkout.absent === NO_GIT ? hasGitFolder(root) : checkout.absent !== NO_REPOSITORY;
    if (expected) throw new UserError(`The history cannot be read: ${checkout.absent}\n${without}`);
    return [`The site has no older texts: ${checkout.absent}.`];
  }
  if (checkout.shallow) {
    throw new UserError(
      `This clone is shallow, so older texts would be missing from the site. Run \`git fetch --unshallow\`, or check it out with \`fetch-depth: 0\`.\n${without}`,
    );
  }
  return isPartialClone(root) ? [PARTIAL_CLONE] : [];
}

function hasGitFolder(folder: string): boolean {
  const parent = path.dirname(folder);
  return fs.existsSync(path.join(folder, '.git')) || (parent !== folder && hasGitFolder(parent));
}

/** The commit that a branch, tag or id names. `role` says in a refusal what it was given as. */
export function resolveCommit(root: string, ref: string, role = 'base'): string {
  const checkout = findCheckout(root);
  if ('absent' in checkout) throw new UserError(`Cannot compare with "${ref}": ${checkout.absent}.`);
  const commit = askGit(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  if (commit) return commit;
  throw new UserError(
    `The ${role} "${ref}" is not a branch, tag or commit in this repository.${shallowHint(root)}`,
  );
}

export function shallowHint(root: string): string {
  const checkout = findCheckout(root);
  return 'shallow' in checkout && checkout.shallow
    ? ' This clone is shallow: check it out with `fetch-depth: 0`.'
    : '';
}

/** The commit where HEAD and `ref` part. */
export function mergeBase(root: string, ref: string): string {
  const base = askGit(root, 'merge-base', '--end-of-options', resolveCommit(root, ref), 'HEAD');
  if (!base) throw new UserError(`The base "${ref}" shares no history with HEAD.${shallowHint(root)}`);
  return base;
}

/** The text files under `folder` that hold `text` and are not ignored, in a repository or not. Nothing, if git cannot say. */
export function searchFiles(folder: string, text: string, pattern = '.'): string[] | undefined {
  const inside = !('absent' in findCheckout(folder)) && !tryGit(folder, ['check-ignore', '-q', '.']);
  const where = inside ? ['--untracked'] : ['--no-index', '--exclude-standard'];
  const settings = ['-c', 'grep.fullName=false', '-c', 'submodule.recurse=false'];
  const { status, stdout } = run(folder, [
    ...settings,
    'grep',
    ...where,
    '-lzIF',
    '--no-color',
    '-e',
    text,
    '--',
    pattern,
  ]);
  return status === 0 || status === 1 ? stdout.toString().split('\0').filter(Boolean) : undefined;
}

/** Reads objects, named by id or as `commit:./path`, in one process. A missing one is left out. */
export function readBlobs(root: string, names: Iterable<string>): Map<string, Buffer> {
  const wanted = [...new Set(names)].filter((name) => !name.includes('\n'));
  const blobs = new Map<string, Buffer>();
  if (wanted.length === 0) return blobs;
  const output = git(root, ['cat-file', '--batch'], `${wanted.join('\n')}\n`);
  let at = 0;
  for (const name of wanted) {
    const end = output.indexOf(10, at);
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString('utf8', at, end)) ?? [];
    at = end + 1;
    if (size === undefined) continue;
    if (type === 'blob') blobs.set(name, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return blobs;
}
