import { resolveHoles } from '../render/resolve-holes.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import type { Text } from '../content/texts.ts';
import { editLink } from './spec-header.ts';
import { specIndex } from './spec-index.ts';
import type { View } from './view.ts';

export function titleBlock(title: string, lead?: Content): Content {
  return markup`<header class="title"><h1 id="_top">${title}</h1>${lead && markup`<p class="lead">${lead}</p>`}</header>`;
}

export function editFooter(text: Text | undefined, site: Site): Content {
  const link = text && editLink(text, site);
  return link && markup`<footer class="tools">${link}</footer>`;
}

/** A page with no text of its own is a folder's heading in Jekyll, so it lists the specs beside it. */
function specsBeside({ published }: Text, site: Site): Content {
  const folder = published.path.replace(/[^/]*$/, '');
  const pages = site.catalog.specs
    .flatMap((spec) => spec.editions)
    .filter(({ path }) => path.startsWith(folder));
  return folder && pages.length > 0 && specIndex(pages, site);
}

export function plainView(text: Text, site: Site): View {
  const { url, path } = text.published;
  const { outline, body, contents, needs, summary } = text.rendered;
  const { title, description } = outline.meta;
  const prose =
    body.length > 0
      ? markup`<div class="prose">${resolveHoles(body, { site, text })}</div>`
      : specsBeside(text, site);
  const article = [titleBlock(title, description), prose, editFooter(text, site)];
  return { url, title, description: description ?? summary, article, contents, needs, path };
}
