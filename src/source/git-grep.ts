import { findCheckout } from './git-checkout.ts';
import { runGit, tryGit } from './git.ts';

/** The text files under `folder` that hold `text` and are not ignored, in a repository or not. Nothing, if git cannot say. */
export function grepFiles(folder: string, text: string, pattern = '.'): string[] | undefined {
  const inside = !('absent' in findCheckout(folder)) && !tryGit(folder, ['check-ignore', '-q', '.']);
  const where = inside ? ['--untracked'] : ['--no-index', '--exclude-standard'];
  const settings = ['-c', 'grep.fullName=false', '-c', 'submodule.recurse=false'];
  const { status, stdout } = runGit(folder, [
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
