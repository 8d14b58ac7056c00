import type { Snapshot } from '../source/snapshot.ts';
import { assignAddresses, type Addresses } from './addresses.ts';
import type { History, Stretch } from './history/history.ts';
import type { Page } from './page.ts';
import { groupSpecs, type Spec } from './specs.ts';
import {
  listStatusChanges,
  listVersions,
  stretchesBySpec,
  type StatusChange,
  type Version,
} from './history/versions.ts';

export interface CatalogInput {
  pages: Page[];
  files: Snapshot['files'];
  /** Where the site is published; a link under it is the site's own. */
  site?: string;
  /** Called at most once, when a version is first asked for. */
  history?: () => History | undefined;
}

interface Past {
  history?: History;
  bySpec: Map<Spec | undefined, Stretch[]>;
  byLineage: Map<number, Spec>;
}

/** All pages, specs and versions of a repository, and their addresses. */
export class Catalog {
  /** Every Markdown file, by path. */
  readonly pages: Page[];
  /** By number. */
  readonly specs: Spec[];
  readonly files: Snapshot['files'];
  readonly site: string | undefined;
  readonly addresses: Addresses;

  readonly #byPath: Map<string, Page>;
  readonly #byNumber: Map<string, Spec[]>;
  readonly #specOf: Map<Page, Spec>;
  readonly #versions = new Map<Spec, Version[]>();
  readonly #loadHistory: CatalogInput['history'];
  #loaded: Past | undefined;

  constructor({ pages, files, site, history }: CatalogInput) {
    this.pages = pages;
    this.files = files;
    this.site = site;
    const readable = pages.filter((page) => !page.outline.refusal);
    this.specs = groupSpecs(readable);
    this.addresses = assignAddresses(readable, this.specs);
    this.#byPath = new Map(readable.map((page) => [page.path, page]));
    this.#byNumber = Map.groupBy(this.specs, (spec) => spec.number);
    this.#specOf = new Map(this.specs.flatMap((spec) => spec.editions.map((page) => [page, spec])));
    this.#loadHistory = history;
  }

  /** The page for a path. A refused file has none: it has no address and is not published. */
  page(path: string): Page | undefined {
    return this.#byPath.get(path) ?? this.#byPath.get(this.files.get(path) ?? '');
  }

  /** More than one is a mistake; the first has `/spec/N/`. */
  specsNumbered(number: string | undefined): Spec[] {
    return this.#byNumber.get(number ?? '') ?? [];
  }

  specOf(page: Page): Spec | undefined {
    return this.#specOf.get(page);
  }

  /** Newest first; empty for a spec that never declared a version. */
  versionsOf(spec: Spec): Version[] {
    const versions =
      this.#versions.get(spec) ?? listVersions(spec, this.#stretchesOf(spec), this.#past().history);
    this.#versions.set(spec, versions);
    return versions;
  }

  statusChangesOf(spec: Spec): StatusChange[] {
    return listStatusChanges(this.#stretchesOf(spec));
  }

  /** The spec whose file once stood at `path`, which links in old versions need. */
  specOnceAt(path: string): Spec | undefined {
    const { history, byLineage } = this.#past();
    return byLineage.get(history?.lineageAt.get(path) ?? -1);
  }

  #stretchesOf(spec: Spec): Stretch[] {
    return this.#past().bySpec.get(spec) ?? [];
  }

  #past(): Past {
    if (this.#loaded) return this.#loaded;
    const history = this.#loadHistory?.();
    const bySpec = history ? stretchesBySpec(this.specs, history) : new Map<Spec, Stretch[]>();
    const byLineage = new Map(
      this.specs.flatMap((spec) => (bySpec.get(spec) ?? []).map(({ lineage }) => [lineage, spec])),
    );
    return (this.#loaded = { history, bySpec, byLineage });
  }
}
