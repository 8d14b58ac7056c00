import type { RemovedSpec } from '../../model/history/removed.ts';
import type { Page } from '../../model/page.ts';
import { isLifecycleStatus, isLive, stageOf } from '../../model/status.ts';
import { compareVersions } from '../../model/version-number.ts';
import { hashOf } from '../location.ts';
import type { Site } from '../site.ts';
import type { PlacedErratum } from './errata.ts';
import { listOf, specLink, type Link, type Phrase } from './names.ts';
import type { ReleaseSite } from './releases.ts';
import { statusOf, type SpecPage } from './spec-pages.ts';
import { toneOf } from './status.ts';
import type { Text } from './texts.ts';

/** What a reader must know before relying on a text. */
export interface Notice {
  tone: string;
  words: Phrase;
}

const CAUTIONS: Record<string, string> = {
  draft: 'This text may still change. ',
  raw: 'An early idea: anything in it may change. ',
};

const sameText = (text: string, href: string): Link => ({ text, href, keepsAnchor: true });

export function latestRelease({ releases }: Site): ReleaseSite | undefined {
  return releases.find(({ prerelease }) => !prerelease) ?? releases[0];
}

/** The page that `text` is in another release, or today. */
export function counterpartOf(text: Text | undefined, site: Site, other: Site): Page | undefined {
  const [lineage] = (site.release &&
    site.lineages.entries().find(([, page]) => page === text?.published)) || [text?.published];
  return other.lineages.get(lineage as Page);
}

/** Where a page stands among the releases. */
export function releaseNoticeOf(text: Text | undefined, site: Site): Notice {
  const { release, today } = site;
  const latest = latestRelease(site);
  if (!latest) return { tone: 'other', words: [] };
  const linkIn = (other: Site, words: string): Link =>
    sameText(words, other.location.href(counterpartOf(text, site, other)?.url ?? '/'));
  const page = counterpartOf(text, site, today);
  const change = (release ?? latest).since.files.find(({ after }) => page && after?.page === page);
  const changes = (words: string): Link => ({
    text: words,
    href: today.location.href((release ?? latest).since.url, change?.anchor),
  });
  if (!release)
    return {
      tone: 'other',
      words: change ? ['This text is ', changes(`ahead of release ${latest.version}`), '.'] : [],
    };
  if (release === latest)
    return {
      tone: 'other',
      words: [
        'This is the latest release.',
        ...(change ? [' ', linkIn(today, "Today's text"), ' is ahead of it.'] : []),
      ],
    };
  const kind = release.prerelease ? 'a pre-release' : 'an old release';
  return {
    tone: 'old',
    words: [
      `This is ${kind}. The latest is `,
      linkIn(latest.site, latest.version),
      '. See ',
      changes('what changed since'),
      '.',
    ],
  };
}

function oldTextNotice({ site, spec, text, entry }: SpecPage): Notice {
  const { href } = site.location;
  if ('removed' in spec) {
    const { removed } = spec as RemovedSpec;
    const last = entry?.since
      ? ['Read its ', sameText('last text', href(spec.url)), '.']
      : ['This is its last text.'];
    return {
      tone: 'ended',
      words: [`This specification was removed${removed ? ` on ${removed}` : ''}. `, ...last],
    };
  }
  const { version } = spec.meta;
  const older = !version || compareVersions(text.published.outline.meta.version ?? '', version) <= 0;
  const since = entry?.since
    ? [', or see ', { text: 'what changed since', href: href(entry.since.url) }]
    : [];
  const words = `This is ${older ? 'an old' : 'not the current'} ${entry?.kind ?? 'version'}. `;
  return { tone: 'old', words: [words, sameText('Read the current one', href(spec.url)), ...since, '.'] };
}

function pointerOf({ site, spec, text }: SpecPage): Phrase {
  const { href } = site.location;
  const { version = '', status = '', supersededBy } = spec.meta;
  const heirs = site.relations.sourcesOf(spec, 'replaces');
  const decided =
    !isLive(status) || supersededBy.length > 0 || heirs.some(({ meta }) => stageOf(meta.status) !== 'early');
  // A successor may lie in another repository.
  const named =
    heirs.length > 0 ? heirs.map((each) => specLink(each, site)) : supersededBy.map((each) => each.text);
  if (named.length > 0)
    return [decided ? 'Replaced by ' : 'A replacement is proposed: ', ...listOf(named), '. '];
  const current = `${version} ${status && `(${status})`}`.trim();
  if (text.published !== spec.current)
    return ['The current version is ', sameText(version ? current : 'here', href(spec.url)), '. '];
  const newer = spec.editions.find(({ outline }) => compareVersions(outline.meta.version ?? '', version) > 0);
  const meta = newer?.outline.meta;
  return newer && meta
    ? ['There is a newer ', sameText(`${meta.status ?? 'version'}, ${meta.version}`, href(newer.url)), '. ']
    : [];
}

export function noticeOf(page: SpecPage, errata: PlacedErratum[]): Notice {
  const { tone, words } = standingOf(page);
  const places = new Map(
    errata.map(({ section }) => [section?.anchor ?? '_top', section?.text ?? 'the whole']),
  );
  const links = [...places].map(([anchor, text]) => ({ text, href: hashOf(anchor) }));
  return links.length > 0
    ? { tone: 'ended', words: [...words, ' It has errata: ', ...listOf(links), '.'] }
    : { tone, words };
}

function standingOf(page: SpecPage): Notice {
  const { site, text } = page;
  if (text.commit && !site.release) return oldTextNotice(page);
  const release = releaseNoticeOf(text, site);
  const status = statusOf(page);
  const tone = toneOf(status);
  // What another repository means by its own early statuses is for the badge to say.
  const caution = !isLive(status)
    ? 'Not for new implementations. '
    : isLifecycleStatus(status) && CAUTIONS[tone];
  const own = isLive(status) && tone === 'ended' ? 'other' : tone;
  return {
    tone: release.tone === 'old' ? 'old' : own,
    words: [...(caution ? [caution] : []), ...pointerOf(page), ...release.words],
  };
}
