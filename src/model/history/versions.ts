import type { Document, Outline } from '../document.ts';
import type { SourceFile } from '../../source/source-file.ts';
import type { History, Stretch } from './history.ts';
import { Page, type Published } from '../page.ts';
import type { Spec } from '../specs.ts';
import { maturity } from '../status.ts';
import { compareVersions, versionKey } from '../version-number.ts';

/** One version of a spec, with the last text that carried it. */
export interface Version extends Published {
  version: string;
  status: string | undefined;
  /** ISO day: the changelog's, else that of the commit that first carried it, else the metadata's. */
  date: string | undefined;
  /** When it first landed, as an ISO time; absent if it is not committed. */
  landed: string | undefined;
  /** The file that holds it today, if one does. */
  edition: Page | undefined;
  /** Otherwise the last commit that held it, where its images are. */
  commit: string | undefined;
}

export interface StatusChange {
  version: string | undefined;
  from: string;
  to: string;
  /** An ISO time. */
  landed: string;
}

/**
 * Gives each stretch of history to a spec: the one with its identity, or else the one that its file
 * became, which covers a new name and the time before it had a number.
 */
export function stretchesBySpec(specs: Spec[], history: History): Map<Spec | undefined, Stretch[]> {
  const byIdentity = new Map(specs.map((spec) => [spec.identity, spec]));
  const byLineage = new Map<number | undefined, Spec>();
  for (const spec of specs)
    for (const { path } of spec.editions) byLineage.set(history.lineageAt.get(path), spec);
  for (const { identity, lineage } of history.stretches) {
    const spec = byIdentity.get(identity ?? '');
    if (spec) byLineage.set(lineage, spec);
  }
  // An earlier name is the spec's too, also in a file that git does not link to today's.
  for (const { identity, lineage, number } of history.stretches.toReversed()) {
    const spec = byIdentity.get(identity ?? '') ?? byLineage.get(lineage);
    if (!identity || !spec || spec.number !== number) continue;
    byIdentity.set(identity, spec);
    if (!byLineage.has(lineage)) byLineage.set(lineage, spec);
  }
  return Map.groupBy(history.stretches, ({ identity, lineage, number }) => {
    const heir = byLineage.get(lineage);
    return (
      byIdentity.get(identity ?? '') ?? (number === undefined || number === heir?.number ? heir : undefined)
    );
  });
}

/** Newest first. A file of today wins over history. */
export function listVersions(spec: Spec, stretches: Stretch[], history: History | undefined): Version[] {
  const logged = new Map<string, string>();
  for (const { version, date } of spec.editions
    .toReversed()
    .flatMap((page) => page.outline.changelog?.entries ?? [])) {
    if (date?.iso) logged.set(versionKey(version), date.iso);
  }
  const carriers = Map.groupBy(stretches, (stretch) => stretch.version);
  const names = new Set([...spec.editions.map((page) => page.outline.meta.version), ...carriers.keys()]);

  const versions = [...names].flatMap((version): Version[] => {
    if (version === undefined) return [];
    const carried = carriers.get(version) ?? [];
    const last = carried
      .toSorted((a, b) => a.endOrder - b.endOrder || maturity(a.status) - maturity(b.status))
      .at(-1);
    const edition = spec.editions.find((page) => page.outline.meta.version === version);
    const landed = carried[0]?.firstTime;
    let page = edition;
    const text = (): Page => (page ??= new Page((history as History).read(last as Stretch)));
    return [
      {
        version,
        url: `${spec.url}${version}/`,
        path: edition?.path ?? last?.path ?? '',
        status: edition ? edition.outline.meta.status : last?.status,
        date: logged.get(versionKey(version)) ?? landed?.slice(0, 10) ?? edition?.outline.meta.date,
        landed,
        edition,
        commit: edition ? undefined : last?.commit,
        get source(): SourceFile {
          return text().source;
        },
        get outline(): Outline {
          return text().outline;
        },
        get document(): Document {
          return text().document;
        },
      },
    ];
  });
  return versions.sort(
    (a, b) => compareVersions(b.version, a.version) || b.version.length - a.version.length,
  );
}

/** Each time that one of a spec's files changed status, oldest first. */
export function listStatusChanges(stretches: Stretch[]): StatusChange[] {
  const statusOf = new Map<number, string>();
  const versionStatus = new Map<string | undefined, string>();
  return stretches.flatMap(({ lineage, version, status: to, firstTime: landed }) => {
    // A move that rewrites much of the file starts a new lineage; the version still ties the two.
    const carried = versionStatus.get(version);
    const from = statusOf.get(lineage) ?? (maturity(carried) < maturity(to) ? carried : undefined);
    if (!to) return [];
    statusOf.set(lineage, to);
    versionStatus.set(version, to);
    return from && from.toLowerCase() !== to.toLowerCase() ? [{ version, from, to, landed }] : [];
  });
}
