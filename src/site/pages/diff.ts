import { labelOf } from '../../model/header/meta.ts';
import type { Spec } from '../../model/specs.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry } from '../content/texts.ts';
import { changesIn } from './changelog.ts';
import { impactBadge, reportSections, VERDICTS } from './diff-report.ts';
import { badge } from '../content/status.ts';
import type { View } from './view.ts';

/** The page of what `release` changed; the oldest has none. */
export function diffView(release: HistoryEntry, spec: Spec, site: Site): View | undefined {
  if (!release.diff) return undefined;
  const { url, from, rendered: diff } = release.diff;
  const { location } = site;
  const sections = reportSections({
    site,
    diff,
    text: release.text,
    before: from.version,
    after: release.version,
  });
  const side = ({ version }: HistoryEntry): Content =>
    markup`<a href="${location.href(version.url)}">${version.version}</a> ${badge(version.status)} ${version.date}`;
  const step = (other: HistoryEntry | undefined, words: string): Content =>
    other?.diff &&
    markup`<a href="${location.href(other.diff.url)}">${words}: ${other.diff.from.version.version} to ${other.version.version}</a> `;
  const later = site.history.get(spec)?.find((each) => each.diff?.from === release);
  const span = `${from.version.version} to ${release.version.version}`;
  const logged = changesIn(release.version.version, spec, site);
  return {
    url,
    title: `${labelOf(spec.meta)}: changes from ${span}`,
    description: VERDICTS[diff.impact],
    article: markup`<header class="title">
        <p class="eyebrow"><a href="${location.href(spec.url)}">${labelOf(spec.meta)}</a></p>
        <h1 id="_top">Changes from ${span}</h1>
        <dl class="facts">
          <dt>From</dt><dd>${side(from)}</dd>
          <dt>To</dt><dd>${side(release)}</dd>
          <dt>Impact</dt><dd>${impactBadge(diff.impact)} ${VERDICTS[diff.impact]}</dd>
          ${logged && markup`<dt>Changelog</dt><dd class="prose">${logged}</dd>`}
        </dl>
        ${(from.diff || later) && markup`<p class="tools">${step(from, 'Earlier')}${step(later, 'Later')}</p>`}
      </header>
      <div class="prose">${sections.map(({ name, anchor, content }) => markup`<div class="heading h2"><h2 id="${anchor}">${name}</h2></div>${content}`)}</div>`,
    contents: sections.map(({ name, anchor }) => ({ level: 2, text: name, anchor })),
    bar: { tone: 'other', content: markup`<b class="label">${labelOf(spec.meta)}</b><span>${span}</span>` },
    needs: diff.needs,
    section: spec.url,
    unlisted: true,
  };
}
