import type { Spec } from '../../model/specs.ts';
import { versionKey } from '../../model/version-number.ts';
import type { SpecEvent } from '../content/events.ts';
import { resolveHoles } from '../render/resolve-holes.ts';
import { markup, type Content, type Html } from '../render/markup.ts';
import type { Site } from '../site.ts';
import { impactBadge } from './diff-report.ts';
import { specLink } from '../content/names.ts';
import { titleBlock } from './plain.ts';
import { badge } from '../content/status.ts';
import type { View } from './view.ts';

/** What a spec's own changelog says of a version: today's if it can, else that version's. */
export function changesIn(version: string, spec: Spec, site: Site): Html | undefined {
  const own = site.history.get(spec)?.find((each) => each.version.version === version)?.text;
  for (const text of [...spec.editions.map((page) => site.texts.get(page)), own]) {
    const entries = text?.rendered.outline.changelog?.entries ?? [];
    const fragment =
      text?.rendered.changes[entries.findIndex((each) => versionKey(each.version) === versionKey(version))];
    if (text && fragment?.length) return resolveHoles(fragment, { site, text, quoted: true });
  }
  return undefined;
}

function entry({ spec, date, version, status, release, formerStatus }: SpecEvent, site: Site): Content {
  const { location } = site;
  const diff = !formerStatus && release?.diff;
  const said = version && !formerStatus && changesIn(version, spec, site);
  return markup`<li>
    ${date ? markup`<time>${date}</time>` : markup`<span></span>`}
    <div>
      <p class="event">
        <b>${specLink(spec, site)}</b> ${release ? markup`<a href="${location.href(release.version.url)}">${version}</a>` : version} ${
          formerStatus && markup`goes from ${badge(formerStatus)} to `
        }${badge(status)}
        ${diff && markup` ${diff.rendered.impact === 'breaking' && impactBadge('breaking')} <a class="diff-link" href="${location.href(diff.url)}">diff from ${diff.from.version.version}</a>`}
      </p>
      ${said && markup`<div class="prose">${said}</div>`}
    </div>
  </li>`;
}

export function changelogView(events: SpecEvent[], site: Site): View {
  const years = [
    ...Map.groupBy(events, ({ date, release }) => date?.slice(0, 4) ?? (release ? 'Unreleased' : 'Undated')),
  ];
  const lead = markup`New versions and changes of status, newest first. <a href="${site.location.href('/feed.xml')}">Follow the feed</a>.`;
  const sections = years.map(
    ([year, all]) => markup`<div class="heading h2"><h2 id="${year.toLowerCase()}">${year}</h2></div>
      <ol class="events">${all.map((event) => entry(event, site))}</ol>`,
  );
  return {
    url: '/changelog/',
    title: 'Changelog',
    description: 'New versions and changes of status, newest first.',
    article: [titleBlock('Changelog', lead), sections],
    contents: years.map(([year]) => ({ level: 2, text: year, anchor: year.toLowerCase() })),
  };
}
