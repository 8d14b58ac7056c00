import type { Config } from '../../source/config.ts';
import { askGit, defaultBranch } from '../../source/git.ts';

/** The repository on the web. */
export interface Repository {
  url: string;
  name: string;
  link(view: 'edit' | 'blob' | 'tree', path: string, commit?: string): string;
}

/** The web address behind a git remote, without any credentials that the remote holds. */
export function webAddressOf(remote: string): string | undefined {
  const url = URL.parse(remote.replace(/^(?:[\w.-]+@)?([\w-]+(?:\.[\w-]+)+):\/?(?!\/)/, 'ssh://$1/'));
  if (!url?.hostname || !/^(https?|ssh|git):$/.test(url.protocol)) return undefined;
  const origin = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return origin + url.pathname.replace(/(\.git)?\/?$/, '');
}

export function findRepository(root: string, config: Config): Repository | undefined {
  const url = webAddressOf(config.repository ?? askGit(root, 'config', '--get', 'remote.origin.url') ?? '');
  if (!url) return undefined;
  const branch = config.branch ?? defaultBranch(root) ?? 'main';
  const prefix = askGit(root, 'rev-parse', '--show-prefix') ?? '';
  const views = /\bgitlab\b/.test(new URL(url).hostname) ? `${url}/-` : url;
  return {
    url,
    name: new URL(url).pathname.slice(1),
    link: (view, path, commit = branch) =>
      `${views}/${view}/${`${commit}/${prefix}${path}`.split('/').map(encodeURIComponent).join('/')}`,
  };
}
