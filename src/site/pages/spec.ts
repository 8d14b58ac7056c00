import type { Spec } from '../../model/specs.ts';
import { resolveHoles } from '../render/resolve-holes.ts';
import { joined, markup, type Content } from '../render/markup.ts';
import { checklist } from './checklist.ts';
import { citation } from './citation.ts';
import { fullTitleOf, specLink } from '../content/names.ts';
import { hasToolFiles, type SpecPage } from '../content/spec-pages.ts';
import { specBar } from './spec-bar.ts';
import { specHeader } from './spec-header.ts';
import type { View } from './view.ts';

function related({ site, spec, text }: SpecPage): Content {
  const rows: [string, Spec[]][] = [
    ['Required by', site.relations.sourcesOf(spec, 'requires')],
    ['Referred to by', site.relations.sourcesOf(spec, 'mentions')],
    ['Refers to', text.commit ? [] : site.relations.targetsOf(spec, 'mentions')],
  ];
  const list = rows
    .filter(([, specs]) => specs.length > 0)
    .map(
      ([term, specs]) =>
        markup`<dt>${term}</dt><dd>${joined(
          specs.map((each) => specLink(each, site)),
          ', ',
        )}</dd>`,
    );
  return list.length > 0 && markup`<dl class="facts">${list}</dl>`;
}

export function specView(shown: SpecPage): View {
  const { site, spec, text, url, releases } = shown;
  const { body, contents, needs, requirements, summary, outline } = text.rendered;
  const appendices = [
    {
      anchor: '_checklist',
      text: 'Checklist',
      content: requirements.length > 0 && checklist(requirements, site.location.href(spec.url)),
    },
    { anchor: '_related', text: 'Related specifications', content: related(shown) },
    { anchor: '_cite', text: 'How to cite', content: citation(shown) },
  ].filter(({ content }) => content);
  const pinned = url !== spec.url && outline.meta.version;
  const main = text.commit ? url : text.published.url;
  return {
    url,
    title: fullTitleOf(outline.meta) + (pinned ? `, version ${pinned}` : ''),
    description: outline.meta.description ?? summary,
    bar: specBar(shown),
    article: markup`${specHeader(shown)}
      <div class="prose">${resolveHoles(body, { site, text, releases })}</div>
      <footer class="appendices">${appendices.map(({ anchor, text, content }) => markup`<h2 id="${anchor}">${text}</h2>${content}`)}</footer>`,
    contents: [...contents, ...appendices.map(({ anchor, text }) => ({ level: 2, anchor, text }))],
    needs,
    canonical: main,
    unlisted: !!text.commit,
    section: text.commit ? spec.url : main,
    path: text.commit ? undefined : text.published.path,
    head:
      hasToolFiles(shown) &&
      markup`<link rel="alternate" type="text/markdown" href="${site.location.href(`${url}spec.md`)}">`,
  };
}
