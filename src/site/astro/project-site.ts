import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { addressKey, tryDecode } from '../../model/addresses.ts';
import { SITE_MARKER } from '../../source/list-files.ts';
import { pathInside } from '../../source/root.ts';
import { searchFiles } from '../data/search.ts';
import { openSite, type OpenOptions } from '../open-site.ts';
import type { Marker } from '../output/marker.ts';
import { fileAt, typeOf, type OutputFile } from '../output/output-file.ts';
import { otherFiles } from '../output/site-files.ts';
import { pagesOf, type PageProps } from '../routes.ts';
import type { LiveSite } from '../serve/live-site.ts';
import { Renderer } from '../render/renderer.ts';
import { loadSite } from '../site.ts';
import { closingNotes, warningsToShow } from '../warnings.ts';
import { loadCompiled } from './compiled.ts';
import { handover } from './handover.ts';

function inProject(page: PageProps, prefix: string | Record<string, string> = {}): PageProps {
  const origins = (typeof prefix === 'string' ? [prefix] : Object.values(prefix)).flatMap(
    (each) => URL.parse(each)?.origin ?? [],
  );
  return { ...page, route: { ...page.route, project: { origins } } };
}

/** Hands the pages to Astro. The function that it gives then adds all else, and returns the warnings. */
export async function prepareBuild(
  options: OpenOptions,
  project: AstroConfig,
  prefix: string,
  projectPages: string[],
): Promise<(out: string, built: URL[]) => Promise<string[]>> {
  const source = await openSite(options);
  const renderer = Renderer.over(source.workspace.cache);
  const site = await loadSite(source, undefined, renderer);
  renderer.save();
  const taken = new Set(projectPages.map(addressKey));
  const pages = pagesOf(site).filter(({ route }) => !taken.has(addressKey(prefix + route.url)));
  const byAstro = ({ route: { kind } }: PageProps): boolean =>
    kind !== 'redirect' && !(prefix && kind === 'not-found');
  handover.paths = pages.filter(byAstro).map((page) => {
    const specshelf = page.route.url.replace(/^\/|\/$|\.html$/g, '') || undefined;
    return { params: { specshelf }, props: inProject(page, project.build.assetsPrefix) };
  });

  return async (out, built) => {
    // An address ends in a slash whatever the project's `build.format`, so each page must be a folder's index.
    for (const file of built.map((url) => fileURLToPath(url))) {
      if (/[\\/]index\.html$/.test(file) || file === path.join(out, '404.html')) continue;
      const folder = file.slice(0, -'.html'.length);
      fs.mkdirSync(folder, { recursive: true });
      fs.renameSync(file, path.join(folder, 'index.html'));
    }
    const write = ([name, content]: OutputFile): void => {
      const file = path.join(out, prefix, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (!fs.existsSync(file)) fs.writeFileSync(file, content);
    };
    const { renderPage } = await loadCompiled();
    for (const page of pages)
      if (page.route.kind === 'redirect') write([fileAt(page.route.url), await renderPage(page)]);
    for (const file of [...otherFiles(site, pages), ...(await searchFiles(site, source.workspace.cache))])
      write(file);
    const files = fs
      .readdirSync(out, { recursive: true, withFileTypes: true })
      .flatMap((entry) => (entry.isFile() && pathInside(out, path.join(entry.parentPath, entry.name))) || []);
    const marker: Marker = { format: 1, base: project.base.replace(/\/$/, ''), files: files.sort() };
    fs.writeFileSync(path.join(out, SITE_MARKER), JSON.stringify(marker));
    const bytes = files.reduce((sum, name) => sum + fs.statSync(path.join(out, name)).size, 0);
    return [...(await warningsToShow(site.warnings, renderer)), ...closingNotes(site, bytes)];
  };
}

export async function findInDev(live: LiveSite, pathname: string): Promise<PageProps | Response> {
  const url = tryDecode(pathname).slice(tryDecode(live.base).length);
  const found =
    (await live.find(fileAt(url))) ?? (await live.find(fileAt(`${url}/`))) ?? (await live.find('404.html'));
  if (typeof found === 'object' && 'route' in found) return inProject(found);
  return new Response(found as BodyInit, { headers: { 'content-type': typeOf(url) } });
}
