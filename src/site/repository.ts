import type { Config } from '../source/config.ts';
import { tryGit } from '../source/git.ts';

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
  const ask = (...args: string[]): string | undefined => tryGit(root, args)?.toString().trim() || undefined;
  const url = webAddressOf(config.repository ?? ask('config', '--get', 'remote.origin.url') ?? '');
  if (!url) return undefined;
  const branch =
    config.branch ??
    ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    ask('for-each-ref', '--count=1', '--format=%(refname:lstrip=-1)', ...USUAL_BRANCHES) ??
    'main';
  const prefix = ask('rev-parse', '--show-prefix') ?? '';
  const views = /\bgitlab\b/.test(new URL(url).hostname) ? `${url}/-` : url;
  return {
    url,
    name: new URL(url).pathname.slice(1),
    link: (view, path, commit = branch) =>
      `${views}/${view}/${`${commit}/${prefix}${path}`.split('/').map(encodeURIComponent).join('/')}`,
  };
}

const USUAL_BRANCHES = ['heads', 'remotes/origin'].flatMap((at) => [`refs/${at}/main`, `refs/${at}/master`]);
