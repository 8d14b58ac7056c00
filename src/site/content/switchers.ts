import type { Site } from '../site.ts';
import { impactName } from './impact.ts';
import type { Link } from './names.ts';
import { counterpartOf, latestRelease } from './notice.ts';
import type { ReleaseSite } from './releases.ts';
import type { SpecPage } from './spec-pages.ts';
import { capitalized } from './status.ts';
import type { Text } from './texts.ts';

interface Choice {
  name: string;
  href: string;
  note: string;
  current: boolean;
  diff?: string;
  since?: string;
}

export interface Menu {
  label: string;
  /** Of the current choice. */
  name?: string;
  choices: Choice[];
  folded?: Choice[];
  /** The page that lists them all. */
  all?: Link;
}

/** A menu of the whole history on each of its pages would grow with the square of it. */
function around<Item>(items: Item[], current: Item | undefined, size: number): Item[] {
  const start = Math.max(0, Math.min(items.indexOf(current as Item) - (size >> 1), items.length - size));
  return items.slice(start, start + size);
}

const noteOf = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');

export function historyMenuOf({ site, spec, history, entry: current }: SpecPage): Menu {
  const { href } = site.location;
  const choices = around(history, current, current?.kind === 'revision' ? 7 : 15).map((entry): Choice => {
    const { kind, name, url, status = '', date, text, diff, since } = entry;
    const isCurrent = text.published === spec.current && 'current';
    const note =
      kind === 'version'
        ? noteOf(capitalized(status), isCurrent, date)
        : noteOf(diff ? impactName(diff.rendered.impact) : 'first text', isCurrent);
    return {
      name,
      href: href(url),
      note,
      current: entry === current,
      diff: diff && href(diff.url),
      since: since && href(since.url),
    };
  });
  return {
    label: capitalized(current?.kind ?? 'history'),
    name: current?.name,
    choices,
    all: history.length > 1 ? { text: 'The whole history', href: href(`${spec.url}since/`) } : undefined,
  };
}

/** Each choice leads to the same page in that release, or else to its home page. */
export function releaseMenuOf(text: Text | undefined, site: Site): Menu {
  const { today, releases, release: current } = site;
  const { href } = today.location;
  const hrefIn = (other: Site): string => other.location.href(counterpartOf(text, site, other)?.url ?? '/');
  const choiceOf = (release: ReleaseSite): Choice => ({
    name: release.version,
    href: hrefIn(release.site),
    note: noteOf(release === latestRelease(site) && 'latest', release.date),
    current: release === current,
    diff: release.diffs[0] && href(release.diffs[0].url),
    since: href(release.since.url),
  });
  const { full = [], pre = [] } = Object.groupBy(releases, ({ prerelease }) => (prerelease ? 'pre' : 'full'));
  const [choices = [], folded] = [full, pre].map((list) => around(list, current, 12).map(choiceOf));
  return {
    label: current ? 'Release' : 'Releases',
    name: current?.version,
    choices: [{ name: 'Today', href: hrefIn(today), note: '', current: !current }, ...choices],
    folded,
    all: { text: 'All releases', href: href('/v/') },
  };
}
