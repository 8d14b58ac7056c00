import { isLifecycleStatus } from '../../model/status.ts';
import { compareVersions } from '../../model/version-number.ts';
import { specLink, type Link } from './names.ts';
import { statusOf, type SpecPage } from './spec-pages.ts';
import { toneOf } from './status.ts';

/** What a reader must know before relying on a text. The links end its last sentence. */
export interface Notice {
  tone: string;
  words: string;
  links: (Link & { sameSpec?: true })[];
}

const CAUTIONS: Record<string, string> = {
  draft: 'This text may still change.',
  raw: 'An early idea: anything in it may change.',
  ended: 'Not for new implementations.',
};

export function noticeOf(page: SpecPage): Notice {
  const { site, spec, text } = page;
  const to = (url: string, text: string): Notice['links'] => [
    { text, href: site.location.href(url), sameSpec: true },
  ];
  const { version = '', status = '' } = spec.meta;
  if (text.commit) {
    const older = !version || compareVersions(text.published.outline.meta.version ?? '', version) <= 0;
    const words = `This is ${older ? 'an old' : 'not the current'} version.`;
    return { tone: 'old', words, links: to(spec.url, 'Read the current one') };
  }
  const tone = toneOf(statusOf(page));
  // What another repository means by its own statuses is for the badge to say.
  const caution = (isLifecycleStatus(statusOf(page)?.toLowerCase()) && CAUTIONS[tone]) || '';
  const notice = (words: string, links: Notice['links']): Notice => ({
    tone,
    words: `${caution} ${words}`.trim(),
    links,
  });
  const heirs = site.relations.sourcesOf(spec, 'replaces').map((each) => specLink(each, site));
  if (heirs.length > 0) return notice('Replaced by', heirs);
  if (text.published !== spec.current)
    return notice(
      'The current version is',
      to(spec.url, `${version} ${status && `(${status})`}`.trim() || 'here'),
    );
  const newer = spec.editions.find(({ outline }) => compareVersions(outline.meta.version ?? '', version) > 0);
  if (!newer) return notice('', []);
  const { meta } = newer.outline;
  return notice('There is a newer', to(newer.url, `${meta.status ?? 'version'}, ${meta.version}`));
}
