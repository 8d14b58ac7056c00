import { spawnSync } from 'node:child_process';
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
  throw new UserError(`git ${args[0]} failed: ${result.error?.message ?? result.stderr.toString().trim()}`);
}

function run(
  root: string,
  args: string[],
  input?: string,
): ReturnType<typeof spawnSync> & Record<'stdout' | 'stderr', Buffer> {
  const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
  return spawnSync('git', args, { cwd: root, input, env, maxBuffer: Infinity });
}

export interface Checkout {
  /** The root's path from the top of the repository: empty, or ending in a slash. */
  prefix: string;
  /** Absent before the first commit. */
  head: string | undefined;
  shallow: boolean;
}

/** The git checkout around `root`, or the reason why there is none. */
export function findCheckout(root: string): Checkout | { absent: string } {
  const args = ['rev-parse', '--is-shallow-repository', '--show-prefix', '--verify', '--quiet', 'HEAD'];
  const { error, stdout, stderr } = run(root, args);
  if (error) return { absent: 'git is not installed' };
  const [shallow, prefix, head] = stdout.toString().split('\n');
  if (prefix !== undefined) return { prefix, head: head || undefined, shallow: shallow === 'true' };
  const said =
    stderr
      .toString()
      .split('\n')[0]
      ?.replace(/^fatal: /, '') ?? '';
  return { absent: said.startsWith('not a git') ? 'this is not a git repository' : `git says: ${said}` };
}

/** The commit where HEAD and `ref` part. */
export function mergeBase(root: string, ref: string): string {
  const checkout = findCheckout(root);
  if ('absent' in checkout) throw new UserError(`Cannot compare with "${ref}": ${checkout.absent}.`);
  const fetch = checkout.shallow ? ' This clone is shallow: check it out with `fetch-depth: 0`.' : '';
  const commit = tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (!commit)
    throw new UserError(`The base "${ref}" is not a branch, tag or commit in this repository.${fetch}`);
  const base = tryGit(root, ['merge-base', '--end-of-options', commit.toString().trim(), 'HEAD']);
  if (!base) throw new UserError(`The base "${ref}" shares no history with HEAD.${fetch}`);
  return base.toString().trim();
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
