import { addressKey } from '../model/addresses.ts';
import { formerAddresses } from '../model/history/former-addresses.ts';
import type { Spec } from '../model/specs.ts';
import type { Changes } from './content/changes.ts';
import { yearsOf, type Year } from './content/events.ts';
import type { HistoryEntry } from './content/history.ts';
import { counterpartOf } from './content/notice.ts';
import { pagesOfSpec, type SpecPage } from './content/spec-pages.ts';
import type { Text } from './content/texts.ts';
import type { Need } from './render/fragment.ts';
import type { Site } from './site.ts';

/** What a page shows. Each kind has its component in components/pages/. */
type Subject =
  | { kind: 'home'; text: Text | undefined }
  | { kind: 'plain'; text: Text }
  | { kind: 'spec'; text: Text; page: SpecPage }
  /** `diff` leads up to the entry, and `since` from it to today. */
  | { kind: 'diff' | 'since'; spec: Spec; entry: HistoryEntry }
  | { kind: 'history'; spec: Spec }
  | { kind: 'changes'; changes: Changes }
  | { kind: 'changelog'; year?: Year }
  | { kind: 'redirect'; to: string }
  | { kind: 'releases' | 'graph' | 'not-found' };

/** One page. Its addresses are from the top of the whole site, but `section` is from that of its release. */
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
  /** In an Astro project, which links the styles itself, and may serve them from other origins. */
  project?: { origins: string[] };
};

/** What every component of a page may ask for. */
export interface PageProps<Kind extends Route['kind'] = Route['kind']> {
  site: Site;
  route: Route & { kind: Kind };
}

function placeOf({ commit, published, rendered }: Text): Partial<Route> {
  return {
    needs: rendered.needs,
    section: published.url,
    canonical: published.url,
    path: commit ? undefined : published.path,
  };
}

function* routesOfSpec(spec: Spec, site: Site): Generator<Route> {
  const past = { unlisted: true, section: spec.url, canonical: spec.url };
  for (const page of pagesOfSpec(spec, site)) {
    const { text, url } = page;
    yield { ...placeOf(text), ...(text.commit && !site.release && past), kind: 'spec', url, text, page };
  }
  const { entries = [], former = [] } = site.history.get(spec) ?? {};
  for (const entry of [...entries, ...former]) {
    const { diff, since } = entry;
    if (diff) yield { ...past, kind: 'diff', url: diff.url, spec, entry, needs: diff.rendered.needs };
    if (since) yield { ...past, kind: 'since', url: since.url, spec, entry };
  }
  if (!site.release && (entries.length > 1 || site.releases.length > 0))
    yield { ...past, kind: 'history', url: `${spec.url}since/`, spec };
}

function* routesOfTexts(site: Site): Generator<Route> {
  const { catalog, texts, history } = site;
  const home = catalog.addresses.home && texts.get(catalog.addresses.home);
  yield { ...(home && placeOf(home)), kind: 'home', url: '/', text: home };
  for (const [page, text] of texts)
    if (!catalog.specOf(page) && text !== home)
      yield { ...placeOf(text), kind: 'plain', url: page.url, text };
  for (const spec of new Set([...catalog.specs, ...history.keys()])) yield* routesOfSpec(spec, site);
}

function routeOfChanges(changes: Changes, section: string): Route {
  const needs = changes.files.flatMap(({ diff }) => (diff && 'needs' in diff ? diff.needs : []));
  return { kind: 'changes', url: changes.url, changes, needs, section, unlisted: true };
}

function* routesOfToday(site: Site): Generator<Route> {
  yield* routesOfTexts(site);
  yield { kind: 'changelog', url: '/changelog/' };
  for (const year of yearsOf(site))
    if (year.url) yield { kind: 'changelog', url: year.url, year, section: '/changelog/' };
  yield { kind: 'graph', url: '/graph/' };
  yield { kind: 'not-found', url: '/404.html', unlisted: true };
  if (site.changes) yield routeOfChanges(site.changes, '/changes/');
  if (site.releases.length > 0) yield { kind: 'releases', url: '/v/' };
  for (const { diffs, since } of site.releases)
    for (const each of [...diffs, since]) yield routeOfChanges(each, '/v/');
}

function* redirectsOf({ catalog }: Site): Generator<Route> {
  const { redirects, owners } = catalog.addresses;
  const top = owners.has(addressKey('/spec/')) ? [] : [{ url: '/spec/', to: '/' }];
  for (const { url, to } of [
    ...redirects.map(({ url, page }) => ({ url, to: page.url })),
    ...top,
    ...formerAddresses(catalog),
  ])
    yield { kind: 'redirect', url, to, unlisted: true };
}

/** Every page. Where two want one address, a page of today wins, and a redirect loses. */
export function pagesOf(today: Site): PageProps[] {
  const pages = new Map<string, PageProps>();
  const add = (site: Site, route: Route): unknown =>
    pages.has(route.url) || pages.set(route.url, { site, route });
  for (const route of routesOfToday(today)) add(today, route);
  for (const { site, url } of today.releases) {
    for (const route of routesOfTexts(site)) {
      const canonical = counterpartOf('text' in route ? route.text : undefined, site, today)?.url;
      add(site, { ...route, url: url + route.url.slice(1), canonical, unlisted: true });
    }
  }
  for (const route of redirectsOf(today)) add(today, route);
  return [...pages.values()];
}
