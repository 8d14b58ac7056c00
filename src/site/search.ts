import { digest, Store } from '../source/cache.ts';
import { escapeText, markup } from './html.ts';
import type { OutputFile } from './output/output-file.ts';
import { fullTitleOf } from './pages/names.ts';
import type { Fragment } from './render/fragment.ts';
import type { Site } from './site.ts';

/** Of what Pagefind writes, its ready-made search boxes are not needed: the frame has its own. */
const UNUSED = /^pagefind-([\w-]*ui|highlight)\.|^wasm\.unknown/;

/** The words of a text and its headings. Long runs of hex are nobody's query, and are much of the work. */
function searchable(body: Fragment): string {
  return body
    .map((part) => (typeof part === 'string' ? part : part.kind === 'protobuf' ? escapeText(part.code) : ''))
    .join('')
    .replace(/<math[ >][^]*?<\/math>|<\/?(?:a|b|i|span|code|em|strong)(?: [^>]*)?>/g, '')
    .replace(/\b(0x)?[\da-f]{65,}\b/gi, '');
}

/** Today's files at their own addresses. Old versions and diffs stay out of search. */
function* records({ texts, catalog }: Site): Generator<{ url: string; content: string }> {
  for (const [page, { rendered }] of texts) {
    const { meta } = page.outline;
    const edition = meta.number && catalog.specOf(page)?.current !== page;
    const title =
      fullTitleOf(meta) + (edition ? ` (${[meta.status, meta.version].filter(Boolean).join(' ')})` : '');
    const lead = markup`<h1>${title}</h1><p>${meta.description}</p>`.text;
    yield {
      url: encodeURI(page.url),
      content: `<html lang="en"><body>${lead}${searchable(rendered.body)}</body></html>`,
    };
  }
}

async function runPagefind(all: { url: string; content: string }[]): Promise<[string, string][]> {
  const pagefind = await import('pagefind');
  const { index, errors } = await pagefind.createIndex({ forceLanguage: 'en' });
  if (!index) throw new Error(`Pagefind could not start: ${errors.join(' ')}`);
  const added = await Promise.all(all.map((record) => index.addHTMLFile(record)));
  const made = await index.getFiles();
  await index.deleteIndex();
  const failures = [...added, made].flatMap((result) => result.errors);
  if (failures.length > 0) throw new Error(`Pagefind could not index the site: ${failures.join(' ')}`);
  return made.files.flatMap(({ path, content }) =>
    UNUSED.test(path) ? [] : [[path, Buffer.from(content).toString('base64')]],
  );
}

/** The search index. Pagefind makes it in a process of its own, and only if a word has changed. */
export async function searchFiles(site: Site, cache: string | undefined): Promise<OutputFile[]> {
  const all = [...records(site)];
  const key = digest(all.map(({ url, content }) => digest(url + content)).join());
  const store = new Store<[string, string][]>(cache, 'search');
  const files = store.get(key) ?? store.set(key, await runPagefind(all));
  store.save();
  return files.map(([path, content]) => [
    `pagefind/${path.replaceAll('\\', '/')}`,
    Buffer.from(content, 'base64'),
  ]);
}
