import { labelOf } from '../../model/header/meta.ts';
import { isLifecycleStatus } from '../../model/status.ts';
import { compareVersions } from '../../model/version-number.ts';
import { joined, markup, type Content } from '../render/markup.ts';
import type { HistoryEntry } from '../content/texts.ts';
import { specLink } from '../content/names.ts';
import { statusOf, type SpecPage } from '../content/spec-pages.ts';
import { badge, capitalized, toneOf } from '../content/status.ts';
import type { View } from './view.ts';

const CAUTIONS: Record<string, string> = {
  draft: 'This text may still change.',
  raw: 'An early idea: anything in it may change.',
  ended: 'Not for new implementations.',
};

function switcher({ site: { location }, spec, releases, release: shown }: SpecPage): Content {
  const row = (release: HistoryEntry): Content => {
    const { version, diff } = release;
    const notes = [
      version.status && capitalized(version.status),
      version.edition === spec.current && 'current',
      version.date,
    ];
    return markup`<li>
      <a href="${location.href(version.url)}" data-keep-anchor${release === shown && markup` aria-current="true"`}>
        <b>${version.version}</b> <small>${notes.filter(Boolean).join(' · ')}</small>
      </a>
      ${diff && markup`<a class="diff-link" href="${location.href(diff.url)}" aria-label="Diff of ${version.version}">diff</a>`}
    </li>`;
  };
  const label = shown ? `Version ${shown.version.version}` : 'Versions';
  return (
    releases.length > 0 &&
    markup`<details class="versions"><summary>${label}</summary><ul>${releases.map(row)}</ul></details>`
  );
}

function notice(shown: SpecPage): { tone: string; words: Content } {
  const { site, spec, text } = shown;
  const tone = toneOf(statusOf(shown));
  const link = (url: string, words: string): Content =>
    markup`<a href="${site.location.href(url)}" data-keep-anchor>${words}</a>`;
  const { version = '', status = '' } = spec.meta;
  if (text.commit) {
    const older = !version || compareVersions(text.published.outline.meta.version ?? '', version) <= 0;
    const words = [
      `This is ${older ? 'an old' : 'not the current'} version. `,
      link(spec.url, 'Read the current one'),
      '.',
    ];
    return { tone: 'old', words };
  }
  const heirs = site.relations.sourcesOf(spec, 'replaces');
  const newer = spec.editions.find(
    (page) => compareVersions(page.outline.meta.version ?? '', version) > 0,
  )?.outline;
  const next = newer && site.catalog.page(newer.path);
  let pointer: Content = heirs.length > 0 && [
    'Replaced by ',
    joined(
      heirs.map((each) => specLink(each, site)),
      ', ',
    ),
    '.',
  ];
  if (text.published !== spec.current)
    pointer ||= [
      'The current version is ',
      link(spec.url, `${version} ${status && `(${status})`}`.trim() || 'here'),
      '.',
    ];
  else if (next)
    pointer ||= [
      'There is a newer ',
      link(next.url, `${newer.meta.status ?? 'version'}, ${newer.meta.version}`),
      '.',
    ];
  // What another repository means by its own statuses is for the badge to say.
  const caution = isLifecycleStatus(statusOf(shown)?.toLowerCase()) && CAUTIONS[tone];
  return { tone, words: joined([caution, pointer].filter(Boolean), ' ') };
}

/** The spec's name, status and version, which a reader who follows a deep link must still see. */
export function specBar(shown: SpecPage): View['bar'] {
  const { tone, words } = notice(shown);
  const content = markup`
    <b class="label">${labelOf(shown.spec.meta)}</b>
    ${badge(statusOf(shown))}${switcher(shown)}<p class="notice">${words}</p>`;
  return { tone, content };
}
