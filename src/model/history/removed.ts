import type { Catalog } from '../catalog.ts';
import { Page } from '../page.ts';
import { identify, type Spec } from '../specs.ts';
import { attribute } from './attribute.ts';
import type { History } from './history.ts';
import type { State } from './read-history.ts';

/** A spec whose file was deleted. `current` is its last text. */
export interface RemovedSpec extends Spec {
  /** An ISO day; absent if the deletion is not committed. */
  removed: string | undefined;
  commit: string;
  /** Git knows its images under the name `tree + path`. */
  tree: string;
}

/** The deleted files that would be specs if they came back, and whose id no spec of today has. */
export function findRemoved(
  catalog: Catalog,
  history: History,
  patterns: string[] | undefined,
): RemovedSpec[] {
  const { heirs } = attribute(catalog.specs, catalog, history);
  const gone = history.files.flatMap((file) => {
    const last = file.states.at(-1) as State;
    const stays = heirs.has(file) || history.fileAt.get(last.path) !== file || catalog.files.has(last.path);
    return stays || last.path.startsWith('../') ? [] : { last, removed: file.deleted?.slice(0, 10) };
  });
  if (gone.length === 0) return [];
  history.fetch(gone.map(({ last }) => last));
  const ends = new Map(gone.map((end) => [new Page(history.read(end.last)), end]));
  const pages = [...catalog.pages, ...ends.keys()].filter(({ outline }) => !outline.refusal);
  return identify(pages, patterns).specs.flatMap((spec): RemovedSpec | [] => {
    const end = ends.get(spec.current);
    if (
      !end ||
      !spec.editions.every((page) => ends.has(page)) ||
      catalog.addresses.owners.has(spec.url.slice(0, -1))
    )
      return [];
    const { lastCommit: commit, root } = end.last;
    spec.current.url = spec.url;
    return Object.assign(spec, { chapters: [], removed: end.removed, commit, tree: `${commit}:${root}` });
  });
}
