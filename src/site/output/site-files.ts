import { loadCompiled, type Compiled } from '../astro/compiled.ts';
import { hasToolFiles } from '../content/spec-pages.ts';
import { feeds } from '../data/feed.ts';
import { llmsText } from '../data/llms.ts';
import { sitemaps } from '../data/sitemap.ts';
import { specsJson } from '../data/specs-json.ts';
import { toolFiles } from '../data/tool-files.ts';
import { markup } from '../render/markup.ts';
import { pagesOf, type PageProps } from '../routes.ts';
import type { Site } from '../site.ts';
import { fileAt, type OutputFile } from './output-file.ts';
import { VENDORED } from './vendored.ts';

function icon(colour = '#2f5aa8'): string {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
    <rect width="32" height="32" rx="6" fill="${colour}"/>
    <path d="M9 10h14M9 16h14M9 22h8" stroke="#fff" stroke-width="3" stroke-linecap="round"/>
    </svg>`.text;
}

/** All but the pages and the search index. The pages come first, since they name the attachments. */
export function* otherFiles(site: Site, pages: PageProps[]): Generator<OutputFile> {
  const routes = pages.map(({ route }) => route);
  for (const route of routes)
    if (route.kind === 'spec' && hasToolFiles(route.page)) yield* toolFiles(route.page, route.url);
  const listed = routes.filter(({ url, canonical = url, unlisted }) => !unlisted && canonical === url);
  yield* sitemaps(
    listed.map(({ url }) => url),
    site.location,
  );
  yield ['specs.json', specsJson(site)];
  yield* feeds(site);
  yield ['llms.txt', llmsText(site)];
  yield ['_icon.svg', icon(site.config.accent)];
  // Without it GitHub Pages drops the folders whose names start with an underscore.
  yield ['.nojekyll', ''];
  for (const need of new Set(routes.flatMap(({ needs = [] }) => needs))) yield* VENDORED[need]();
  for (const [name, read] of site.attachments.files) yield [name, read()];
}

/** Every file of the site but the search index, one at a time. Of two with one name, the later counts. */
export async function* siteFiles(site: Site, render?: Compiled['renderPage']): AsyncGenerator<OutputFile> {
  const renderPage = render ?? (await loadCompiled()).renderPage;
  const pages = pagesOf(site);
  const redirects = new Map<string, Uint8Array>();
  for (const page of pages) {
    const to = page.route.kind === 'redirect' ? page.route.to : undefined;
    const html = (to && redirects.get(to)) || (await renderPage(page));
    if (to) redirects.set(to, html);
    yield [fileAt(page.route.url), html];
  }
  yield* otherFiles(site, pages);
}
