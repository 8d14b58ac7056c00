import { once } from '../../base/once.ts';
import type { Impact } from '../../compare/documents.ts';
import type { Spec } from '../../model/specs.ts';
import { compareVersions, versionKey } from '../../model/version-number.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry } from './history.ts';
import { gravestOf } from './impact.ts';
import type { ReleaseSite } from './releases.ts';

/** A row of the changelog: something that happened to a spec, or a release. */
export interface SiteEvent {
  /** An ISO day. */
  date: string | undefined;
  /** An ISO time, where history has one. */
  landed?: string;
  impact?: Impact;
  release?: ReleaseSite;
  spec?: Spec;
  version?: string;
  status?: string;
  /** Absent for a version that only the changelog remembers. */
  entry?: HistoryEntry;
  /** For a change of status, the one before. */
  formerStatus?: string;
  removed?: boolean;
}

/** A spec with no history has one event: its publication. */
function eventsOfSpec(spec: Spec, history: HistoryEntry[], site: Site): SiteEvent[] {
  const moves = site.catalog.statusChangesOf(spec);
  const events = history.map((entry): SiteEvent => {
    const { kind, name, date, landed, diff } = entry;
    if (kind === 'revision') return { spec, date, landed, entry, impact: diff?.rendered.impact };
    // Its status when it came out; what became of it later is an event of its own.
    const status =
      moves.find((move) => move.version === name && move.landed !== landed)?.from ?? entry.status;
    return { spec, date, landed, entry, version: name, status, impact: diff?.rendered.impact };
  });
  const known = new Set(history.map(({ name }) => versionKey(name)));
  const logged =
    'removed' in spec ? [] : spec.editions.flatMap((page) => page.outline.changelog?.entries ?? []);
  for (const { version, date } of logged) {
    if (!known.has(versionKey(version))) events.push({ spec, date: date?.iso, version });
    known.add(versionKey(version));
  }
  if (events.length === 0) events.push({ spec, date: spec.meta.date, status: spec.meta.status });
  const changes = moves.map(({ version, from, to, landed }): SiteEvent => {
    const entry = history.find(({ name }) => name === version);
    return { spec, date: landed.slice(0, 10), landed, version, status: to, formerStatus: from, entry };
  });
  const removal =
    'removed' in spec ? [{ spec, date: spec.removed as string | undefined, removed: true }] : [];
  return [...removal, ...changes.reverse(), ...events];
}

/** The markup of what a spec's own changelog says of a version: today's if it can, else that version's. */
export function loggedChanges(version: string, spec: Spec, site: Site): string | undefined {
  const own = site.history.get(spec)?.entries.find(({ name }) => name === version)?.text;
  for (const text of [...spec.editions.map((page) => site.texts.get(page)), own]) {
    const entries = text?.rendered.outline.changelog?.entries ?? [];
    const fragment =
      text?.rendered.changes[entries.findIndex((each) => versionKey(each.version) === versionKey(version))];
    if (text && fragment?.length) return site.html(fragment, { text, quoted: true });
  }
  return undefined;
}

const isUnreleased = ({ date, entry, removed }: SiteEvent): boolean => !date && !!(entry ?? removed);

/** Newest first. One with no date is not committed yet, or is lost in time. */
export const eventsOf = once((site: Site): SiteEvent[] => {
  const releases = site.releases.map((release): SiteEvent => {
    const { date, landed, diffs } = release;
    return { date, landed, release, impact: diffs[0] && gravestOf(diffs[0]) };
  });
  const specs = [...site.history]
    .reverse()
    .flatMap(([spec, { entries }]) => eventsOfSpec(spec, entries, site));
  const dayOf = (event: SiteEvent): string => event.date ?? (isUnreleased(event) ? '9999' : '');
  return [...releases, ...specs].sort(
    (a, b) =>
      Number(dayOf(a) < dayOf(b)) - Number(dayOf(a) > dayOf(b)) ||
      (a.spec === b.spec ? compareVersions(b.version ?? '', a.version ?? '') : 0),
  );
});

export interface Year {
  name: string;
  events: SiteEvent[];
  /** Its own page, which it has where the changelog is long. */
  url?: string;
}

export const PAGE_OF_EVENTS = 200;

export const yearsOf = once((site: Site): Year[] => {
  const all = eventsOf(site);
  const years = Map.groupBy(
    all,
    (event) => event.date?.slice(0, 4) ?? (isUnreleased(event) ? 'Unreleased' : 'Undated'),
  );
  const isLong = all.length > PAGE_OF_EVENTS;
  return [...years].map(([name, events]) => ({
    name,
    events,
    url: isLong ? `/changelog/${name.toLowerCase()}/` : undefined,
  }));
});
