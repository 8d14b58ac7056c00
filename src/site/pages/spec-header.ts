import { KNOWN_KEYS } from '../../model/header/entry.ts';
import type { Meta, Reference } from '../../model/header/meta.ts';
import { joined, markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import type { Text } from '../content/texts.ts';
import { count } from '../../base/plural.ts';
import { editorsOf, specLink, withCode } from '../content/names.ts';
import { dateOf, hasToolFiles, statusOf, type SpecPage } from '../content/spec-pages.ts';
import { badge, capitalized } from '../content/status.ts';

/** Keys that speak to a site generator, not to a reader. */
const FOR_GENERATORS =
  /^(layout|parent|grand_parent|has_children|has_toc|nav_\w+|sidebar\w*|weight|draft|toc|id)$/;

export function editLink({ published, commit }: Text, { repository }: Site): Content {
  if (!repository) return undefined;
  const href = repository.link(commit ? 'blob' : 'edit', published.path, commit);
  return markup`<a href="${href}">${commit ? 'View the source' : 'Edit this page'}</a>`;
}

function otherFacts({ entries }: Meta): [string, Content][] {
  const shown = (text: string): Content =>
    /^https?:\/\/\S+$/.test(text) ? markup`<a href="${text}">${URL.parse(text)?.host ?? text}</a>` : text;
  return entries
    .filter(({ key, shape }) => !KNOWN_KEYS.has(key) && !FOR_GENERATORS.test(key) && shape !== 'map')
    .map(({ key, values }) => [
      capitalized(key.replaceAll('_', ' ')),
      joined(
        values.map(({ text }) => shown(text)),
        ', ',
      ),
    ]);
}

function facts(shown: SpecPage): [string, Content][] {
  const { site, spec, text, release } = shown;
  const { meta } = text.published.outline;
  const references = (all: Reference[]): Content =>
    joined(
      all.map(
        ({ number, text }) =>
          site.catalog
            .specsNumbered(number)
            .slice(0, 1)
            .map((each) => specLink(each, site))[0] ?? text,
      ),
      ', ',
    );
  const tagLink = (tag: string): Content =>
    markup`<a href="${site.location.href('/')}?tag=${encodeURIComponent(tag.toWellFormed())}#_specs">${tag}</a>`;
  const date = dateOf(shown);
  return [
    ['Status', badge(statusOf(shown))],
    [
      'Version',
      release
        ? markup`<a href="${site.location.href(release.version.url)}">${meta.version}</a>`
        : meta.version,
    ],
    ['Date', date && markup`<time>${date}</time>`],
    [
      meta.entries.some(({ key }) => key.startsWith('editor')) ? 'Editors' : 'Authors',
      editorsOf(meta).join(', '),
    ],
    ['Requires', references(meta.requires)],
    ['Replaces', references(meta.replaces)],
    [
      'Replaced by',
      joined(
        site.relations.sourcesOf(spec, 'replaces').map((each) => specLink(each, site)),
        ', ',
      ),
    ],
    ['Tags', joined(meta.tags.map(tagLink), ', ')],
    ...otherFacts(meta),
  ];
}

function tools(shown: SpecPage): Content[] {
  const { site, text, url, release } = shown;
  const { length } = text.rendered.requirements;
  const file = (name: string): Content =>
    hasToolFiles(shown) && markup`<a class="file" href="${site.location.href(url + name)}">${name}</a>`;
  const diff = release?.diff;
  return [
    diff && markup`<a href="${site.location.href(diff.url)}">Changes since ${diff.from.version.version}</a>`,
    length > 0 && markup`<a href="#_checklist">${count(length, 'requirement')}</a>`,
    file('spec.md'),
    site.protobuf.get(text)?.file !== undefined && file('spec.proto'),
    length > 0 && file('requirements.json'),
    editLink(text, site),
  ];
}

export function specHeader(shown: SpecPage): Content {
  const { meta } = shown.text.published.outline;
  const rows = facts(shown).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value));
  const name = meta.name && meta.name.toLowerCase() !== meta.title.toLowerCase() ? `/${meta.name}` : '';
  return markup`<header class="title">
    <p class="eyebrow">Specification ${shown.spec.number}${name}</p>
    <h1 id="_top">${withCode(meta.title)}</h1>
    ${meta.description && markup`<p class="lead">${withCode(meta.description)}</p>`}
    ${rows.length > 0 && markup`<dl class="facts">${rows.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`}
    <p class="tools">${joined(tools(shown).filter(Boolean), ' ')}</p>
  </header>`;
}
