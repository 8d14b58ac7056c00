import type { SpecChange } from '../../compare/catalogs.ts';
import { catalogAt } from '../../model/load-catalog.ts';
import type { Page } from '../../model/page.ts';
import { maskerOf } from '../../source/secrets.ts';
import type { Workspace } from '../../source/workspace.ts';
import type { RenderedDiff } from '../render/diff/render-diff.ts';
import type { DiffSummary } from '../render/diff/summary.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Site } from '../site.ts';
import { fullTitleOf } from './names.ts';

/** A page in one state of the repository. That of a pull request's base is on no site. */
export interface Side {
  page: Page;
  site?: Site;
}

export interface FileChange {
  kind: SpecChange['kind'];
  title: string;
  anchor: string;
  before?: Side;
  after?: Side;
  diff?: RenderedDiff | DiffSummary;
}

/** What differs between two states of the repository. Without `to`, the later one is today's. */
export interface Changes {
  url: string;
  from: string;
  to?: string;
  files: FileChange[];
}

/** What the working tree changes against a base. */
export async function changesSince(
  { ref, commit }: { ref: string; commit: string },
  workspace: Workspace,
  site: Site,
  renderer: Renderer,
): Promise<Changes> {
  const { compareCatalogs } = await import('../../compare/catalogs.ts');
  const { comparePages } = await import('../../compare/pages.ts');
  const { catalog } = site;
  const base = catalogAt(workspace, commit, catalog);
  const pages = comparePages(base, catalog).filter(({ before, after }) =>
    after ? site.texts.has(after) : base.published.includes(before),
  );
  const files: FileChange[] = [];
  for (const change of [...compareCatalogs(base, catalog).changes, ...pages]) {
    const { before, after, kind } = change;
    const spec = 'spec' in change ? change.spec : undefined;
    // A change that takes a credential out must not put it on show.
    const mask = await maskerOf([before, after].flatMap((page) => page?.source ?? []));
    const compared = before && after && kind !== 'moved';
    files.push({
      kind,
      title: await renderer.masked(fullTitleOf((after ?? before).outline.meta, spec)),
      anchor: `change-${files.length + 1}-${spec ? `spec-${spec.id}` : 'page'}`,
      before: before && { page: before },
      after: after && { page: after, site },
      diff: compared
        ? await renderer.diff(mask(before.source), mask(after.source), { topLevel: 4, whole: true })
        : undefined,
    });
  }
  return { url: '/changes/', from: ref, files };
}

/** The pages that differ between two releases, or a release and today; `withText` for more than a summary of each. */
export async function changesBetween(
  from: Site,
  to: Site,
  renderer: Renderer,
  withText: boolean,
): Promise<FileChange[]> {
  const files: FileChange[] = [];
  for (const lineage of new Set([...to.lineages.keys(), ...from.lineages.keys()])) {
    const [before, after] = [from, to].map((site) => {
      const page = site.lineages.get(lineage);
      return page && { page, site };
    });
    const [old, now] = [before?.page.source, after?.page.source];
    if (old?.text === now?.text) continue;
    const { page, site } = (after ?? before) as Required<Side>;
    files.push({
      kind: !old ? 'added' : !now ? 'removed' : 'changed',
      title: fullTitleOf(page.outline.meta, site.catalog.specOf(page)),
      anchor: `page-${page.path.replace(/\s/g, '_')}${now ? '' : '-removed'}`,
      before,
      after,
      diff:
        old &&
        now &&
        (await (withText
          ? renderer.diff(old, now, { topLevel: 4, whole: false })
          : renderer.summary(old, now))),
    });
  }
  const place = ({ after }: FileChange): number =>
    to.navigation.places.get(after?.page.url ?? '') ?? to.texts.size;
  return files.sort((a, b) => place(a) - place(b));
}
