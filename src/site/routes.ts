import { addressKey } from '../model/addresses.ts';
import type { Spec } from '../model/specs.ts';
import type { Changes } from './content/changes.ts';
import { pagesOfSpec, type SpecPage } from './content/spec-pages.ts';
import type { HistoryEntry, Text, VersionDiff } from './content/texts.ts';
import type { Need } from './render/fragment.ts';
import type { Site } from './site.ts';

/** What a page shows. Each kind has its component in components/pages/. */
type Subject =
  | { kind: 'home'; text: Text | undefined }
  | { kind: 'plain'; text: Text }
  | { kind: 'spec'; page: SpecPage }
  | { kind: 'diff'; spec: Spec; entry: HistoryEntry; diff: VersionDiff }
  | { kind: 'changes'; changes: Changes }
  | { kind: 'redirect'; to: string }
  | { kind: 'changelog' | 'graph' | 'not-found' };

/** One page of the site. */
export type Route = Subject & {
  url: string;
  /** The address that search engines should prefer, where it is another. */
  canonical?: string;
  /** Kept from search engines and out of the sitemap. */
  unlisted?: boolean;
  /** The sidebar entry that it belongs to; by default its own. */
  section?: string;
  /** The file of today that it shows. */
  path?: string;
  needs?: readonly Need[];
};

/** What every component of a page may ask for. */
export interface PageProps<Kind extends Route['kind'] = Route['kind']> {
  site: Site;
  route: Route & { kind: Kind };
}

function* routesOfSpec(spec: Spec, site: Site): Generator<Route> {
  for (const page of pagesOfSpec(spec, site)) {
    const { commit, published, rendered } = page.text;
    const where = commit
      ? { unlisted: true, section: spec.url }
      : { canonical: published.url, section: published.url, path: published.path };
    yield { kind: 'spec', url: page.url, page, needs: rendered.needs, ...where };
  }
  for (const entry of site.history.get(spec) ?? []) {
    const { diff } = entry;
    const where = { unlisted: true, section: spec.url };
    if (diff) yield { kind: 'diff', url: diff.url, spec, entry, diff, needs: diff.rendered.needs, ...where };
  }
}

export function* routesOf(site: Site): Generator<Route> {
  const { catalog, texts, changes } = site;
  const { home, redirects, owners } = catalog.addresses;
  const text = home && texts.get(home);
  yield { kind: 'home', url: '/', text, path: home?.path, needs: text?.rendered.needs };
  yield { kind: 'changelog', url: '/changelog/' };
  yield { kind: 'graph', url: '/graph/' };
  yield { kind: 'not-found', url: '/404.html', unlisted: true };
  const needs = changes?.specs.flatMap(({ diff }) => diff?.needs ?? []);
  if (changes) yield { kind: 'changes', url: '/changes/', changes, needs, unlisted: true };
  for (const spec of catalog.specs) yield* routesOfSpec(spec, site);
  for (const [page, text] of texts) {
    if (catalog.specOf(page) || page === home) continue;
    yield { kind: 'plain', url: page.url, text, path: page.path, needs: text.rendered.needs };
  }
  for (const { url, page } of redirects) yield { kind: 'redirect', url, to: page.url, unlisted: true };
  if (!owners.has(addressKey('/spec/'))) yield { kind: 'redirect', url: '/spec/', to: '/', unlisted: true };
}
