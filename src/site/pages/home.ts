import { resolveHoles } from '../render/resolve-holes.ts';
import { markup, type Content } from '../render/markup.ts';
import { homeTitleOf, type Site } from '../site.ts';
import { fitInSidebar, pageGroups } from '../content/navigation.ts';
import { editFooter, titleBlock } from './plain.ts';
import { specIndex } from './spec-index.ts';
import type { View } from './view.ts';

function otherPages(site: Site): Content {
  const groups = pageGroups(site);
  const lists = groups.map(({ label, links }) => {
    const items = links.map(
      ({ url, label }) => markup`<li><a href="${site.location.href(url)}">${label}</a></li>`,
    );
    return markup`<h3>${label}</h3><ul>${items}</ul>`;
  });
  return (
    !fitInSidebar(groups) && markup`<div class="heading h2"><h2 id="_pages">Other pages</h2></div>${lists}`
  );
}

/** The index stands after the opening words of the home text, so that a long README does not bury it. */
export function homeView(site: Site): View {
  const { catalog, location, config } = site;
  const text = catalog.addresses.home && site.texts.get(catalog.addresses.home);
  const { body = [], contents = [], needs, summary, outline } = text?.rendered ?? {};
  const editions = catalog.specs.flatMap((spec) => spec.editions);
  const tool = (name: string): Content =>
    markup`<a class="file" href="${location.href(`/${name}`)}">${name}</a> `;
  const title = homeTitleOf(catalog) ?? site.title;
  const heading =
    !text && title === 'Specifications'
      ? markup`<span id="_specs"></span>`
      : markup`<div class="heading h2"><h2 id="_specs">Specifications</h2></div>`;
  const index = markup`${heading}
    ${editions.length > 0 ? specIndex(editions, site) : markup`<p>There are none yet.</p>`}
    <p class="tools">${['feed.xml', 'specs.json', 'llms.txt'].map(tool)}</p>`;
  const hasSections = body.some((part) => typeof part !== 'string' && part.kind === 'sections');
  const description = outline?.meta.description ?? config.description;
  return {
    url: '/',
    title: site.title,
    description: description ?? summary,
    article: markup`${titleBlock(title, description)}
      <div class="prose">${text && resolveHoles(body, { site, text, afterOpening: index })}${!hasSections && index}${otherPages(site)}</div>
      ${editFooter(text, site)}`,
    contents: [{ level: 2, text: 'Specifications', anchor: '_specs' }, ...contents],
    needs,
    path: text?.published.path,
  };
}
