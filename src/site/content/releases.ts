import { Catalog } from '../../model/catalog.ts';
import { formerNeighbours } from '../../model/history/neighbours.ts';
import type { Release } from '../../model/history/releases.ts';
import type { Page } from '../../model/page.ts';
import { readCommit } from '../../source/snapshot.ts';
import type { SiteSource } from '../open-site.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Site } from '../site.ts';
import { changesBetween, type Changes } from './changes.ts';
import { arrange } from './arrange.ts';
import { oldTextOf, type PageText } from './texts.ts';

/** A release, as a site of its own under the release's address. */
export interface ReleaseSite extends Release {
  site: Site;
  /**
   * From the release before it; for one that follows pre-releases, first from the last full release.
   * Last come those from releases that a backport has parted from it.
   */
  diffs: Changes[];
  /** From it to today. */
  since: Changes;
}

/** What is one page in every release: the page of today that it became, or else its path. */
function lineageOf(page: Page, then: Catalog, today: Catalog): Page | string {
  const spec = then.specOf(page);
  const heir =
    spec?.current === page && today.specsWithId(spec.id).find(({ identity }) => identity === spec.identity);
  return (
    (heir && heir.current) || (today.page(page.path) ?? today.timeline.pageOnceAt(page.path) ?? page.path)
  );
}

async function siteAt(
  release: Release,
  today: Site,
  { workspace, reads }: SiteSource,
  renderer: Renderer,
): Promise<Site> {
  const { root, config } = workspace;
  const { markdown, files, tree } = readCommit(root, release.commit, config);
  const texts: PageText[] = [];
  for (const source of markdown.filter(({ path }) => reads(path))) {
    const heir = today.catalog.page(source.path) ?? today.catalog.timeline.pageOnceAt(source.path);
    const shown = heir && today.catalog.page(heir.path) === heir ? [heir] : [];
    texts.push(await oldTextOf(source, { commit: release.commit, tree }, shown, renderer));
  }
  const catalog = new Catalog({
    ...config,
    releases: undefined,
    locate: () => today.catalog.repository,
    pages: texts.map((text) => text.published),
    files,
  });
  const lineages = new Map<Page | string, Page>();
  for (const page of catalog.published) {
    const lineage = lineageOf(page, catalog, today.catalog);
    lineages.set(lineages.has(lineage) ? page.path : lineage, page);
  }
  const location = today.location.under(release.url);
  return arrange(today, { catalog, texts, lineages, location, history: new Map() }, renderer);
}

/** Newest first. Each is compared with its neighbour and with today, and never with all the others. */
export async function releasesOf(
  today: Site,
  source: SiteSource,
  renderer: Renderer,
): Promise<ReleaseSite[]> {
  const releases: ReleaseSite[] = [];
  const all = today.catalog.releases;
  const latest = all.find(({ prerelease }) => !prerelease) ?? all[0];
  const former = [all, all.filter(({ prerelease }) => !prerelease)].flatMap((list) =>
    formerNeighbours(list, ({ landed }) => Date.parse(landed)),
  );
  for (const release of all.toReversed()) {
    const site = await siteAt(release, today, source, renderer);
    if (site.texts.size === 0) continue;
    const { version } = release;
    const earlier = [
      release.prerelease ? undefined : releases.findLast((each) => !each.prerelease),
      releases.at(-1),
      ...releases.filter(({ tag }) => former.some(({ from, to }) => to === release && from.tag === tag)),
    ];
    const diffs: Changes[] = [];
    for (const from of new Set(earlier.filter((each) => each !== undefined))) {
      const names = { from: from.version, to: version, url: `/v/diff/${from.version}...${version}/` };
      diffs.push({ ...names, files: await changesBetween(from.site, site, renderer, true) });
    }
    const files = await changesBetween(site, today, renderer, release === latest);
    site.release = { ...release, site, diffs, since: { from: version, url: `/v/since/${version}/`, files } };
    releases.push(site.release);
  }
  return releases.reverse();
}
