import type { Config } from '../../source/config.ts';
import type { Catalog } from '../catalog.ts';
import type { Page } from '../page.ts';
import type { Spec } from '../specs.ts';
import { versionKey } from '../version-number.ts';
import { attribute, type Attribution } from './attribute.ts';
import type { History } from './history.ts';
import type { FileHistory, State } from './read-history.ts';
import { findRemoved, type RemovedSpec } from './removed.ts';
import { lastChanged, listRevisions, type Revision } from './revisions.ts';
import {
  listStatusChanges,
  listVersions,
  loggedVersions,
  type StatusChange,
  type Version,
} from './versions.ts';

const byOrder = (a: State, b: State): number => a.order - b.order;
const byTime = (a: State, b: State): number => a.time.localeCompare(b.time);

/** The past of a catalog's specs and pages. With no history, there are only the files of today. */
export class Timeline {
  readonly history: History | undefined;
  /** The specs whose files were deleted. Every method takes these too. */
  readonly removed: RemovedSpec[];

  readonly #catalog: Catalog;
  readonly #since: string;
  readonly #attribution: Attribution | undefined;
  /** What of each file belongs to the spec. */
  readonly #files = new Map<Spec | undefined, Map<FileHistory, FileHistory>>();
  readonly #versions = new Map<Spec, Version[]>();
  readonly #revisions = new Map<Spec, Revision[]>();
  #onBranches: State[] | undefined;

  constructor(
    catalog: Catalog,
    history: History | undefined,
    { specs, revisions }: Pick<Config, 'specs' | 'revisions'>,
  ) {
    this.#catalog = catalog;
    this.history = history;
    this.#since = revisions === false ? '9999' : typeof revisions === 'object' ? revisions.since : '';
    this.removed = history ? findRemoved(catalog, history, specs) : [];
    const attribution = history && attribute([...catalog.specs, ...this.removed], catalog, history);
    this.#attribution = attribution;
    for (const file of history?.files ?? []) {
      for (const line of ['states', 'pulled'] as const) {
        for (const [spec, states] of Map.groupBy(file[line], (state) => attribution?.specOf(file, state))) {
          const parts = this.#files.get(spec) ?? new Map<FileHistory, FileHistory>();
          this.#files.set(
            spec,
            parts.set(file, { states: [], pulled: [], ...parts.get(file), [line]: states }),
          );
        }
      }
    }
  }

  /** Newest first; empty for a spec that never declared a version. */
  versionsOf(spec: Spec): Version[] {
    const known = this.#versions.get(spec);
    if (known) return known;
    const missing = this.#missingVersions(spec);
    const paths = new Set(this.#statesOf(spec).map(({ path }) => path));
    const merged = (missing.size > 0 ? this.#statesOnBranches() : []).filter(
      ({ path, version }) => paths.has(path) && version && missing.has(versionKey(version)),
    );
    const editions = 'removed' in spec ? [] : spec.editions;
    const versions = listVersions(spec, editions, [...this.#statesOf(spec), ...merged], this.history);
    this.#versions.set(spec, versions);
    return versions;
  }

  /** Newest first: the texts of the time in which the spec declared no version. */
  revisionsOf(spec: Spec): Revision[] {
    const revisions = this.#revisions.get(spec) ?? this.#listRevisions(spec, 'states');
    this.#revisions.set(spec, revisions);
    return revisions;
  }

  /** Revisions that a `git pull` merge took off the first-parent line. They keep their address, and are not listed. */
  pulledRevisionsOf(spec: Spec): Revision[] {
    const days = new Set(this.revisionsOf(spec).map(({ date }) => date));
    return this.#listRevisions(spec, 'pulled').filter(({ date }) => !days.has(date));
  }

  statusChangesOf(spec: Spec): StatusChange[] {
    return listStatusChanges([...(this.#files.get(spec)?.values() ?? [])].map(({ states }) => states));
  }

  /** The ISO day of the last commit that changed the page's text. */
  updatedOf({ path }: Pick<Page, 'path'>): string | undefined {
    return lastChanged(this.history?.fileAt.get(path)?.states ?? []);
  }

  /** The spec, perhaps a removed one, whose file once stood at `path`. */
  specOnceAt(path: string): Spec | undefined {
    const file = this.history?.fileAt.get(path);
    return file && this.#attribution?.heirs.get(file);
  }

  /** The page of today whose file once stood at `path`. */
  pageOnceAt(path: string): Page | undefined {
    const file = this.history?.fileAt.get(path);
    const last = file && !file.deleted ? file.states.at(-1) : undefined;
    return (last && this.#catalog.page(last.path)) ?? this.specOnceAt(path)?.current;
  }

  #statesOf(spec: Spec): State[] {
    const parts = [...(this.#files.get(spec)?.values() ?? [])];
    const [states, pulled] = [parts.flatMap((part) => part.states), parts.flatMap((part) => part.pulled)];
    return pulled.length > 0 ? [...states, ...pulled].sort(byTime) : states.sort(byOrder);
  }

  #listRevisions(spec: Spec, line: 'states' | 'pulled'): Revision[] {
    // A second edition has a past of its own, which would only interleave with that of the current text.
    const others = new Set(spec.editions.slice(1).map(({ path }) => this.history?.fileAt.get(path)));
    const own = [...(this.#files.get(spec) ?? [])].flatMap(([file, part]) =>
      others.has(file) ? [] : part[line],
    );
    const revisions = this.history ? listRevisions(spec, own.sort(byOrder), this.history) : [];
    return revisions.filter(({ date }) => date >= this.#since);
  }

  /** The keys of versions that the changelog lists, and that no published commit carried. */
  #missingVersions(spec: Spec): Set<string> {
    const carried = [...this.#statesOf(spec), ...spec.editions.map(({ outline }) => outline.meta)];
    const known = new Set(carried.flatMap(({ version }) => (version ? versionKey(version) : [])));
    return known.size > 0 ? new Set(loggedVersions(spec).keys()).difference(known) : known;
  }

  #statesOnBranches(): State[] {
    const incomplete = (): Spec[] =>
      this.#catalog.specs.filter((spec) => this.#missingVersions(spec).size > 0);
    const filesOf = (spec: Spec): FileHistory[] => [...(this.#files.get(spec)?.keys() ?? [])];
    return (this.#onBranches ??= this.history?.onAnyBranch(incomplete().flatMap(filesOf)) ?? []);
  }
}
