import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import chokidar from 'chokidar';
import { tryGit } from '../../source/git.ts';
import { SITE_MARKER } from '../../source/list-files.ts';
import { pathInside } from '../../source/root.ts';

const NOT_SOURCE = /(^|\/)(\.git|\.specshelf[^/]*|\.astro|node_modules)(\/|$)|~$|\.sw[a-p]$/;

/** Calls `changed` with the path of each file that is saved, added or removed, and after each commit or checkout. */
export async function watchRepository(
  root: string,
  changed: (name: string | undefined) => void,
  failed: (error: unknown) => void,
): Promise<() => Promise<void>> {
  const lines = (...args: string[]): string[] =>
    tryGit(root, args)?.toString().split('\n').filter(Boolean) ?? [];
  const heads = lines('rev-parse', '--git-path', 'HEAD', '--git-path', 'logs/HEAD').map((each) =>
    path.resolve(root, each),
  );
  const ignoredByGit = new Set(
    lines('ls-files', '--others', '--ignored', '--exclude-standard', '--directory'),
  );
  const sources = chokidar.watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (location, stats) => {
      const name = pathInside(root, location);
      if (!name) return false;
      const site = stats?.isDirectory() && fs.existsSync(path.join(location, SITE_MARKER));
      return NOT_SOURCE.test(name) || ignoredByGit.has(`${name}/`) || !!site;
    },
  });
  sources.on('all', (_, location) => changed(pathInside(root, location))).on('error', failed);
  // Git replaces these files rather than write to them, and they may not exist yet, so they are polled.
  const moved = (now: fs.Stats, before: fs.Stats): void =>
    void (now.mtimeMs !== before.mtimeMs && changed(undefined));
  for (const head of heads) fs.watchFile(head, { interval: 500, persistent: false }, moved);
  await once(sources, 'ready').catch(() => {});
  return () => {
    for (const head of heads) fs.unwatchFile(head, moved);
    return sources.close();
  };
}
