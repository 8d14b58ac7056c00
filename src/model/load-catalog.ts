import { findCheckout } from '../source/git-checkout.ts';
import { readCommit, type Snapshot } from '../source/snapshot.ts';
import type { Workspace } from '../source/workspace.ts';
import { Catalog } from './catalog.ts';
import { History } from './history/history.ts';
import { releasesOf } from './history/releases.ts';
import { Page } from './page.ts';
import { locateRepository, type RepositoryLocation } from '../source/repository.ts';

export interface CatalogOptions {
  /** The pages, if the caller has outlines for them already. */
  pages?: Page[];
  /** Whether to look for older texts in git; by default, yes. */
  history?: boolean;
}

/** The catalog of the working tree. */
export function catalogOf(workspace: Workspace, { pages, history = true }: CatalogOptions = {}): Catalog {
  const { root, snapshot, config } = workspace;
  const fromHead = (): History | undefined => {
    const checkout = findCheckout(root);
    if ('absent' in checkout || !checkout.head) return undefined;
    // A shallow clone can be deepened under the same HEAD, so its history is not cached.
    return new History(checkout.shallow ? { ...workspace, cache: undefined } : workspace, checkout.head);
  };
  return new Catalog({
    ...config,
    pages: pages ?? snapshot.markdown.map((file) => new Page(file)),
    files: snapshot.files,
    locate: () => locateRepository(root, config),
    history: history ? fromHead : undefined,
    releases: history ? () => releasesOf(workspace) : undefined,
  });
}

/** The catalog as it was at `commit`. Files that are the same in `current` share its parse. */
export function catalogAt(
  workspace: Workspace,
  commit: string,
  current?: Catalog,
  { markdown, files }: Snapshot = readCommit(workspace.root, commit, workspace.config),
): Catalog {
  const pages = markdown.map((file) => {
    const twin = current?.page(file.path);
    return new Page(
      file,
      twin?.path === file.path && twin.source.text === file.text ? twin.outline : undefined,
    );
  });
  const history = (): History => new History({ ...workspace, cache: undefined }, commit);
  const locate = (): RepositoryLocation | undefined => current?.repository;
  return new Catalog({ ...workspace.config, locate, pages, files, history, releases: undefined });
}
