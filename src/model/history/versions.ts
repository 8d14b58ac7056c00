import type { Page, Published } from '../page.ts';
import type { Spec } from '../specs.ts';
import { maturity } from '../status.ts';
import { compareVersions, versionKey } from '../version-number.ts';
import type { History } from './history.ts';
import { lazyText } from './old-text.ts';
import type { State } from './read-history.ts';

/** One version of a spec, with the last text that carried it. */
export interface Version extends Published {
  version: string;
  status: string | undefined;
  /** ISO day: the changelog's, else that of the commit that first carried it, else the metadata's. */
  date: string | undefined;
  /** When it first landed, as an ISO time; absent if it is not committed. */
  landed: string | undefined;
  /** The place of that commit in the history; infinite if there is none. */
  arrival: number;
  /** The file that holds it today, if one does. */
  edition: Page | undefined;
  /** Otherwise the last commit that held it. Git knows its images under the name `tree + path`. */
  commit: string | undefined;
  tree: string | undefined;
  /** Git's id of its text; absent for a file of today. */
  blob: string | undefined;
}

export interface StatusChange {
  version: string | undefined;
  from: string;
  to: string;
  /** An ISO time. */
  landed: string;
}

/** The versions that the changelogs of a spec's files list, by `versionKey`, with their dates. */
export function loggedVersions({ editions }: Spec): Map<string, string | undefined> {
  const logged = new Map<string, string | undefined>();
  for (const { version, date } of editions
    .toReversed()
    .flatMap((page) => page.outline.changelog?.entries ?? []))
    logged.set(versionKey(version), date?.iso ?? logged.get(versionKey(version)));
  return logged;
}

/** Newest first. One of `editions`, the files of today, wins over history. `states` are oldest first. */
export function listVersions(
  spec: Spec,
  editions: Page[],
  states: State[],
  history: History | undefined,
): Version[] {
  const logged = loggedVersions(spec);
  const carriers = Map.groupBy(states, (state) => state.version);
  const names = new Set([...editions.map((page) => page.outline.meta.version), ...carriers.keys()]);

  const versions = [...names].flatMap((version): Version | [] => {
    if (version === undefined) return [];
    const carried = carriers.get(version) ?? [];
    const edition = editions.find((page) => page.outline.meta.version === version);
    const ranked = carried.toSorted(
      (a, b) => a.lastOrder - b.lastOrder || maturity(a.status) - maturity(b.status),
    );
    const last = edition ? undefined : ranked.at(-1);
    const landed = carried[0]?.time;
    const fields = {
      version,
      url: `${spec.url}${version}/`,
      path: edition?.path ?? last?.path ?? '',
      status: edition ? edition.outline.meta.status : last?.status,
      date: logged.get(versionKey(version)) ?? landed?.slice(0, 10) ?? edition?.outline.meta.date,
      landed,
      arrival: carried[0]?.order ?? Infinity,
      edition,
      commit: last?.lastCommit,
      tree: last && `${last.lastCommit}:${last.root}`,
      blob: last?.blob,
    };
    return lazyText(
      fields,
      () => edition ?? (history as History).read({ ...(last as State), commit: fields.commit as string }),
    );
  });
  return versions.sort(
    (a, b) => compareVersions(b.version, a.version) || b.version.length - a.version.length,
  );
}

/** Each time that one of a spec's files changed status, oldest first. `files` has the states of each. */
export function listStatusChanges(files: State[][]): StatusChange[] {
  const statusOf = new Map<number, string>();
  const versionStatus = new Map<string | undefined, string>();
  return files
    .flatMap((states, file) => states.map((state) => ({ ...state, file })))
    .sort((a, b) => a.order - b.order)
    .flatMap(({ file, version, status: to, time: landed }) => {
      // A move that rewrites much of the file looks like a new one; the version still ties the two.
      const carried = versionStatus.get(version);
      const from = statusOf.get(file) ?? (maturity(carried) < maturity(to) ? carried : undefined);
      if (!to) return [];
      if (statusOf.get(file) !== to || !versionStatus.has(version)) versionStatus.set(version, to);
      statusOf.set(file, to);
      return from && from.toLowerCase() !== to.toLowerCase() ? [{ version, from, to, landed }] : [];
    });
}
