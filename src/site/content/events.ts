import type { Spec } from '../../model/specs.ts';
import { compareVersions, versionKey } from '../../model/version-number.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry } from './texts.ts';

/** Something that happened to a spec. A spec with no versions has one event: its publication. */
export interface SpecEvent {
  spec: Spec;
  /** An ISO day. */
  date: string | undefined;
  /** An ISO time, where history has one. */
  landed?: string;
  version?: string;
  status: string | undefined;
  /** Absent for a version that only the changelog remembers. */
  entry?: HistoryEntry;
  /** For a change of status, the one before. */
  formerStatus?: string;
}

function eventsOfSpec(spec: Spec, site: Site): SpecEvent[] {
  const history = site.history.get(spec) ?? [];
  const moves = site.catalog.statusChangesOf(spec);
  const events = history.map((entry): SpecEvent => {
    const { version, status, date, landed } = entry.version;
    // Its status when it came out; what became of it later is an event of its own.
    const first = moves.find((move) => move.version === version && move.landed !== landed)?.from;
    return { spec, date, landed, version, status: first ?? status, entry };
  });
  const known = new Set(history.map(({ version }) => versionKey(version.version)));
  for (const { version, date } of spec.editions.flatMap((page) => page.outline.changelog?.entries ?? [])) {
    if (!known.has(versionKey(version))) events.push({ spec, date: date?.iso, version, status: undefined });
    known.add(versionKey(version));
  }
  if (events.length === 0) events.push({ spec, date: spec.meta.date, status: spec.meta.status });
  const changes = moves.map(({ version, from, to, landed }): SpecEvent => {
    const entry = history.find((each) => each.version.version === version);
    return { spec, date: landed.slice(0, 10), landed, version, status: to, formerStatus: from, entry };
  });
  return [...changes.reverse(), ...events];
}

/** The markup of what a spec's own changelog says of a version: today's if it can, else that version's. */
export function loggedChanges(version: string, spec: Spec, site: Site): string | undefined {
  const own = site.history.get(spec)?.find((each) => each.version.version === version)?.text;
  for (const text of [...spec.editions.map((page) => site.texts.get(page)), own]) {
    const entries = text?.rendered.outline.changelog?.entries ?? [];
    const fragment =
      text?.rendered.changes[entries.findIndex((each) => versionKey(each.version) === versionKey(version))];
    if (text && fragment?.length) return site.html(fragment, { text, quoted: true });
  }
  return undefined;
}

/** New versions and changes of status, newest first. One with no date is not committed yet, or is lost in time. */
export function eventsOf(site: Site): SpecEvent[] {
  const dayOf = ({ date, entry }: SpecEvent): string => date ?? (entry ? '9999' : '');
  return site.catalog.specs
    .flatMap((spec) => eventsOfSpec(spec, site))
    .sort(
      (a, b) =>
        Number(dayOf(a) < dayOf(b)) - Number(dayOf(a) > dayOf(b)) ||
        Number(b.spec.number) - Number(a.spec.number) ||
        compareVersions(b.version ?? '', a.version ?? ''),
    );
}
