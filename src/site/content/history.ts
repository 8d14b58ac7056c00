import type { Catalog } from '../../model/catalog.ts';
import { formerNeighbours } from '../../model/history/neighbours.ts';
import type { RemovedSpec } from '../../model/history/removed.ts';
import type { Revision } from '../../model/history/revisions.ts';
import type { Subject } from '../../model/history/subject.ts';
import type { Version } from '../../model/history/versions.ts';
import type { Page } from '../../model/page.ts';
import type { Spec } from '../../model/specs.ts';
import type { RenderedDiff } from '../render/diff/render-diff.ts';
import type { DiffSummary } from '../render/diff/summary.ts';
import type { Renderer } from '../render/renderer.ts';
import { oldTextOf, type Text } from './texts.ts';

/** A version or a revision of a spec. */
export interface HistoryEntry {
  kind: 'version' | 'revision';
  /** The version, or the revision's day. */
  name: string;
  url: string;
  date: string | undefined;
  landed: string | undefined;
  status: string | undefined;
  /** Oldest first. */
  commits: Subject[];
  text: Text;
  /** From the entry before it. */
  diff?: VersionDiff;
  /** From it to the current text, where that is a later one. */
  since?: { url: string; summary: DiffSummary };
}

export interface VersionDiff {
  url: string;
  from: HistoryEntry;
  rendered: RenderedDiff;
}

export interface SpecHistory {
  /** The text at the spec's own address; for a deleted one, its last. */
  current: Text;
  /** Newest first. */
  entries: HistoryEntry[];
  /** Revisions that keep their address, though a merge took them off the published line. */
  unlisted: HistoryEntry[];
  /** Versions again, each with the diff from one that was its neighbour before a backport. */
  former: HistoryEntry[];
}

/** A spec's versions and revisions, newest first. It declares a version or it does not, so each kind is one run. */
export function pastOf(spec: Spec, { timeline }: Catalog): (Version | Revision)[] {
  const [versions, revisions] = [timeline.versionsOf(spec), timeline.revisionsOf(spec)];
  return spec.meta.version ? [...versions, ...revisions] : [...revisions, ...versions];
}

async function entryOf(
  past: Version | Revision,
  spec: Spec,
  current: Text,
  { catalog, today, renderer }: Sources,
): Promise<HistoryEntry> {
  const { url, path, date, landed, status, commit } = past;
  const isVersion = 'version' in past;
  const isCurrent = isVersion
    ? current.commit && past.version === spec.meta.version
    : past === catalog.timeline.revisionsOf(spec)[0] && past.source.text === spec.current.source.text;
  let text = isVersion && past.edition ? today.get(past.edition) : isCurrent ? current : undefined;
  if (!text) {
    text = await oldTextOf(past.source, past, current.commit ? [] : spec.editions, renderer);
    // The protobuf of an old text is linked to the versions of its own day.
    Object.assign(text.published, { url, commit, date });
  }
  const states = catalog.timeline.history?.fileAt.get(path)?.states ?? [];
  const commits = isVersion ? states.filter(({ time }) => time === landed).slice(0, 1) : past.commits;
  return {
    ...{ url, date, landed, status, text },
    kind: isVersion ? 'version' : 'revision',
    name: isVersion ? past.version : past.date,
    commits: await Promise.all(
      commits.map(async ({ subject, pull }) => ({ subject: await renderer.masked(subject), pull })),
    ),
  };
}

interface Sources {
  catalog: Catalog;
  today: Map<Page, Text>;
  renderer: Renderer;
}

/** Each entry has two comparisons, with its neighbour and with today, so the site grows as the history does. */
export async function historyOf(spec: Spec, sources: Sources): Promise<SpecHistory> {
  const { catalog, today, renderer } = sources;
  const current = today.get(spec.current) ?? (await lastTextOf(spec as RemovedSpec, renderer));
  const diffOf = async (from: HistoryEntry, to: HistoryEntry): Promise<VersionDiff> => {
    const options = { topLevel: 3, whole: to.kind === 'version' };
    const rendered = await renderer.diff(from.text.published.source, to.text.published.source, options);
    return { url: `${spec.url}diff/${from.name}...${to.name}/`, from, rendered };
  };
  const entries: HistoryEntry[] = [];
  for (const past of pastOf(spec, catalog).reverse()) {
    const [entry, from] = [await entryOf(past, spec, current, sources), entries.at(-1)];
    const { source } = entry.text.published;
    if (from) entry.diff = await diffOf(from, entry);
    if (entry.text !== current && entries.every(({ text }) => text !== current)) {
      const summary = await renderer.summary(source, current.published.source);
      entry.since = { url: `${spec.url}since/${entry.name}/`, summary };
    }
    entries.push(entry);
  }
  const unlisted: HistoryEntry[] = [];
  for (const past of catalog.timeline.pulledRevisionsOf(spec))
    unlisted.push(await entryOf(past, spec, current, sources));
  const former: HistoryEntry[] = [];
  for (const pair of formerNeighbours(catalog.versionsOf(spec), ({ arrival }) => arrival)) {
    const [from, to] = [pair.from, pair.to].map(({ url }) => entries.find((entry) => entry.url === url));
    if (from && to) former.push({ ...to, diff: await diffOf(from, to) });
  }
  return { current, entries: entries.reverse(), unlisted, former };
}

/** The last text of a deleted spec. */
async function lastTextOf(spec: RemovedSpec, renderer: Renderer): Promise<Text> {
  const text = await oldTextOf(spec.current.source, spec, [], renderer);
  text.published.url = spec.url;
  // Lists and links show the header, which must be masked too.
  spec.meta = text.rendered.outline.meta;
  return text;
}
