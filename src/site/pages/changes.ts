import type { Changes } from '../content/changes.ts';
import { labelOf } from '../../model/header/meta.ts';
import type { Page } from '../../model/page.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import { impactBadge, reportSections, VERDICTS } from './diff-report.ts';
import { count } from '../../base/plural.ts';
import { titleBlock } from './plain.ts';
import { badge } from '../content/status.ts';
import type { View } from './view.ts';

const KINDS = {
  added: 'A new specification.',
  removed: 'This file is removed.',
  moved: 'Moved, with the same text.',
  edition: 'A new edition, set against the one before it.',
  changed: undefined,
};

function report({ change, diff }: Changes['specs'][number], site: Site): Content {
  const { kind, before, after } = change;
  const state = ({ path, outline: { meta } }: Page): Content =>
    markup`${meta.version} ${badge(meta.status)} <code>${path}</code>`;
  const text = after && site.texts.get(after);
  const sections = diff && text ? reportSections({ site, diff, text, before: undefined, after }) : [];
  return markup`
    ${KINDS[kind] && markup`<p>${KINDS[kind]}</p>`}
    <dl class="facts">
      ${before && markup`<dt>From</dt><dd>${state(before)}</dd>`}
      ${after && markup`<dt>To</dt><dd>${state(after)} <a href="${site.location.href(after.url)}">Read it</a></dd>`}
      ${diff && markup`<dt>Impact</dt><dd>${impactBadge(diff.impact)} ${VERDICTS[diff.impact]}</dd>`}
    </dl>
    ${sections.map(({ name, content }) => markup`<div class="heading h3"><h3>${name}</h3></div>${content}`)}`;
}

/** What a pull request changes. */
export function changesView({ ref, specs }: Changes, site: Site): View {
  const contents = specs.map(({ change: { before, after, spec } }, index) => {
    return {
      level: 2,
      text: labelOf((after ?? before).outline.meta),
      anchor: `change-${index + 1}-spec-${spec.number}`,
    };
  });
  const lead = `${specs.length > 0 ? `Changes to ${count(specs.length, 'specification file')}` : 'No specification has changed'} since ${ref}.`;
  const reports = specs.map((each, index) => {
    const { anchor, text } = contents[index] ?? {};
    return markup`<div class="heading h2"><h2 id="${anchor}">${text}</h2></div>${report(each, site)}`;
  });
  return {
    url: '/changes/',
    title: 'Proposed changes',
    article: markup`${titleBlock('Proposed changes', lead)}<div class="prose">${reports}</div>`,
    contents,
    needs: specs.flatMap(({ diff }) => diff?.needs ?? []),
    unlisted: true,
  };
}
