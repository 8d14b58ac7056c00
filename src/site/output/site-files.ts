import { addressKey } from '../../model/addresses.ts';
import { feed } from '../data/feed.ts';
import { llmsText } from '../data/llms.ts';
import { sitemaps } from '../data/sitemap.ts';
import { specsJson } from '../data/specs-json.ts';
import { toolFiles } from '../data/tool-files.ts';
import { eventsOf, type SpecEvent } from '../content/events.ts';
import { VENDORED } from './vendored.ts';
import { PlacedFrame, type Frame } from '../frame/frame.ts';
import { markup } from '../render/markup.ts';
import { fileAt, type OutputFile } from './output-file.ts';
import { changelogView } from '../pages/changelog.ts';
import { changesView } from '../pages/changes.ts';
import { diffView } from '../pages/diff.ts';
import { graphView } from '../pages/graph.ts';
import { homeView } from '../pages/home.ts';
import { ICON_URL, Layout } from '../pages/layout.ts';
import { notFoundView } from '../pages/not-found.ts';
import { plainView } from '../pages/plain.ts';
import { redirectPage } from '../pages/redirect.ts';
import { hasToolFiles, pagesOfSpec } from '../content/spec-pages.ts';
import { specView } from '../pages/spec.ts';
import type { View } from '../pages/view.ts';
import type { Need } from '../render/fragment.ts';
import type { Site } from '../site.ts';

function* views(site: Site, events: SpecEvent[]): Generator<View> {
  const { catalog, texts, history: releases, changes } = site;
  yield* [homeView(site), changelogView(events, site), graphView(site), notFoundView(site)];
  if (changes) yield changesView(changes, site);
  for (const spec of catalog.specs) {
    for (const shown of pagesOfSpec(spec, site)) yield specView(shown);
    for (const release of releases.get(spec) ?? []) yield* [diffView(release, spec, site) ?? []].flat();
  }
  for (const [page, text] of texts)
    if (!catalog.specOf(page) && page.url !== '/') yield plainView(text, site);
}

function icon(colour = '#2f5aa8'): string {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
    <rect width="32" height="32" rx="6" fill="${colour}"/>
    <path d="M9 10h14M9 16h14M9 22h8" stroke="#fff" stroke-width="3" stroke-linecap="round"/>
    </svg>`.text;
}

/** Every file of the site but the search index, made one at a time. `amend` may add to each page. */
export function* siteFiles(site: Site, frame: Frame, amend = (view: View) => view): Generator<OutputFile> {
  const { catalog, location, attachments } = site;
  const placed = new PlacedFrame(frame, location.base);
  const layout = new Layout(site, placed);
  const events = eventsOf(site);
  const needs = new Set<Need>();
  const listed: string[] = [];
  for (const view of views(site, events)) {
    for (const need of view.needs ?? []) needs.add(need);
    if (!view.unlisted && (view.canonical ?? view.url) === view.url) listed.push(view.url);
    yield [fileAt(view.url), layout.render(amend(view))];
  }
  for (const spec of catalog.specs)
    for (const shown of pagesOfSpec(spec, site).filter(hasToolFiles)) yield* toolFiles(shown);
  for (const { url, page } of catalog.addresses.redirects)
    yield [fileAt(url), redirectPage(page.url, location)];
  if (!catalog.addresses.owners.has(addressKey('/spec/')))
    yield ['spec/index.html', redirectPage('/', location)];

  yield* sitemaps(listed, location);
  yield ['specs.json', specsJson(site)];
  yield ['feed.xml', feed(events, site)];
  yield ['llms.txt', llmsText(site)];
  yield [fileAt(ICON_URL), icon(site.config.accent)];
  // Without it GitHub Pages drops the folders whose names start with an underscore.
  yield ['.nojekyll', ''];
  yield* placed.assets;
  for (const need of needs) yield* VENDORED[need]();
  for (const [name, read] of attachments.files) yield [name, read()];
}
