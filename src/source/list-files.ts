import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { tryGit } from './git.ts';

/** The file by which a built site is known, so that it is never read as a source. */
export const SITE_MARKER = '.specshelf-site.json';

/** Every file under `root` that git would not ignore, outside `node_modules` and built sites. Sorted. */
export function listFiles(root: string): string[] {
  const fromGit = tryGit(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  // Git lists nothing for a root that an enclosing repository ignores.
  const names = fromGit?.length ? fromGit.toString().split('\0') : walk(root, '', []);
  const files = [...new Set(names)].filter((name) => name && !/(^|\/)node_modules\//.test(name));
  const present = files.flatMap((name) => {
    const stats = tryLstat(path.join(root, name));
    if (!stats?.isDirectory()) return stats ? [name] : [];
    // A submodule or nested repository is listed as one entry.
    return walk(root, name.replace(/\/?$/, '/'), []);
  });
  return withoutSites(present).sort();
}

function tryLstat(location: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(location);
  } catch {
    return undefined;
  }
}

export function withoutSites(names: string[]): string[] {
  const marked = names.filter((name) => name.endsWith(`/${SITE_MARKER}`));
  const sites = marked.map((name) => name.slice(0, -SITE_MARKER.length));
  return names.filter((name) => !sites.some((site) => name.startsWith(site)));
}

function walk(root: string, folder: string, inherited: { folder: string; rules: Ignore }[]): string[] {
  const entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  const own = entries
    .filter((entry) => entry.name === '.gitignore' && entry.isFile())
    .map(({ name }) => ({
      folder,
      rules: ignore().add(fs.readFileSync(path.join(root, folder, name), 'utf8')),
    }));
  const scopes = [...own, ...inherited];
  return entries.flatMap((entry) => {
    if (entry.name === '.git' || entry.name === 'node_modules') return [];
    const name = folder + entry.name + (entry.isDirectory() ? '/' : '');
    const verdicts = scopes.map((scope) => scope.rules.test(name.slice(scope.folder.length)));
    if (verdicts.find((each) => each.ignored || each.unignored)?.ignored) return [];
    if (entry.isDirectory()) return walk(root, name, scopes);
    return entry.isFile() || entry.isSymbolicLink() ? [name] : [];
  });
}
