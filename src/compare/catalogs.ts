import type { Catalog } from '../model/catalog.ts';
import type { Page } from '../model/page.ts';
import { schemaOf } from '../protobuf/schema.ts';
import { compareSpecs, type Spec } from '../model/specs.ts';
import { compareVersions, versionKey } from '../model/version-number.ts';
import { compareDocuments, type Comparison } from './documents.ts';
import { likeness, Pairing } from './pairing.ts';
import type { Elsewhere } from './schema.ts';
import { wordsIn } from './tokens.ts';

/** What happened to one file of a spec. `spec` is of the new catalog, unless the whole spec is gone. */
export type SpecChange = { spec: Spec } & (
  | { kind: 'added'; before?: undefined; after: Page; comparison?: undefined }
  | { kind: 'removed'; before: Page; after?: undefined; comparison?: undefined }
  /** `moved`: the same text at another path. `edition`: a further file, set against the nearest older one. */
  | { kind: 'changed' | 'moved' | 'edition'; before: Page; after: Page; comparison: Comparison }
);

export interface CatalogComparison {
  /** By number. A file that kept its path and text is not listed. */
  changes: SpecChange[];
  /** From each spec of the new catalog to what it was in the old. */
  predecessors: Map<Spec, Spec>;
}

const known = new WeakMap<Catalog, { base: Catalog; result: CatalogComparison }>();

/** Only the files that differ are parsed, and asking again costs nothing. */
export function compareCatalogs(base: Catalog, catalog: Catalog): CatalogComparison {
  const earlier = known.get(catalog);
  if (earlier?.base === base) return earlier.result;

  const specs = new Pairing(base.specs, catalog.specs).byKey((spec) => spec.identity);
  // A spec may take a new name, if it keeps its number and either its file or most of its words.
  const orphans = Map.groupBy(specs.removed, (spec) => spec.id);
  for (const spec of specs.added) {
    for (const old of orphans.get(spec.id) ?? []) if (isRenamed(old, spec)) specs.pair(old, spec);
  }
  // A spec that goes by its name takes another with its file, and the site leads from the old one to it.
  for (const spec of specs.added) {
    const old = specs.removed.find((each) => each.serial === undefined && isRenamed(each, spec));
    if (old) specs.pair(old, spec);
  }
  // Of two specs with one number, one has to take another.
  for (const [spec, old] of renumbered(specs.removed, specs.added)) {
    if (base.specsWithId(old.id).length > 1) specs.pair(old, spec);
  }

  // A file that cannot be read has its own error, and has not been removed.
  const refused = new Set(catalog.pages.filter((page) => page.outline.refusal).map((page) => page.path));
  const changes = [
    ...catalog.specs.flatMap((spec) =>
      compareEditions(specs.pairs.get(spec)?.editions ?? [], spec, movedFrom(spec, base, catalog)),
    ),
    ...specs.removed.flatMap((spec) =>
      spec.editions.map((before): SpecChange => ({ kind: 'removed', spec, before })),
    ),
  ].filter((change) => change.kind !== 'removed' || !refused.has(change.before.path));
  changes.sort((a, b) => compareSpecs(a.spec, b.spec));
  const result = { changes, predecessors: specs.pairs };
  known.set(catalog, { base, result });
  return result;
}

/** From each new spec to the one that it seems to be under another number: by its name, or else by its file. */
export function renumbered(removed: Spec[], added: Spec[]): Map<Spec, Spec> {
  return new Pairing(removed, added)
    .byKey(({ meta }) => (meta.name ?? meta.title).toLowerCase(), { unique: true })
    .byKey(({ current }) => current.path).pairs;
}

function isRenamed(old: Spec, spec: Spec): boolean {
  const words = ({ current }: Spec): Set<string> => new Set(wordsIn(current.source.text));
  const sameFile = old.editions.some(({ path }) => spec.editions.some((page) => page.path === path));
  return sameFile || likeness(words(old), words(spec)) >= 0.8;
}

/** A type has moved if a spec other than `spec` defines it, and did not before. */
export function movedFrom(spec: Spec, base: Catalog, catalog: Catalog): Elsewhere {
  let heirs: Page[] | undefined;
  return (path) => {
    heirs ??= catalog.specs
      .flatMap((other) => (other === spec ? [] : other.editions))
      .filter((page) => base.page(page.path)?.source.text !== page.source.text);
    const defines = (page: Page | undefined): boolean => !!page && schemaOf(page.document).types.has(path);
    return heirs.some((page) => defines(page) && !defines(base.page(page.path)));
  };
}

function compareEditions(olds: Page[], spec: Spec, elsewhere: Elsewhere): SpecChange[] {
  const versionOf = ({ outline }: Page): string => outline.meta.version ?? '';
  const editions = new Pairing(olds, spec.editions)
    .byKey((page) => `${page.path}\0${versionKey(versionOf(page))}`)
    .byKey((page) => (versionOf(page) ? versionKey(versionOf(page)) : undefined))
    .byKey((page) => page.path)
    .byKey((page) => page.outline.meta.status)
    .byKey(() => 'any');
  const newestFirst = olds.toSorted((a, b) => compareVersions(versionOf(b), versionOf(a)));

  const present = spec.editions.flatMap((after): SpecChange[] => {
    const twin = editions.pairs.get(after);
    const before =
      twin ??
      newestFirst.find((old) => compareVersions(versionOf(old), versionOf(after)) <= 0) ??
      newestFirst.at(-1);
    if (!before) return [{ kind: 'added', spec, after }];
    const sameText = before.source.text === after.source.text;
    if (twin && sameText && before.path === after.path) return [];
    const kind = !twin ? 'edition' : sameText ? 'moved' : 'changed';
    return [
      { kind, spec, before, after, comparison: compareDocuments(before.document, after.document, elsewhere) },
    ];
  });
  return [...present, ...editions.removed.map((before): SpecChange => ({ kind: 'removed', spec, before }))];
}
