import { compareDocuments } from '../documents.ts';
import type { Catalog } from '../../model/catalog.ts';
import { parseDocument } from '../../model/document.ts';
import { catalogAt, catalogOf } from '../../model/load-catalog.ts';
import { labelOf, readNumber } from '../../model/header/meta.ts';
import { Page } from '../../model/page.ts';
import { readVersion, versionKey } from '../../model/version-number.ts';
import type { Version } from '../../model/history/versions.ts';
import { findCheckout, mergeBase } from '../../source/git.ts';
import { readCommit } from '../../source/snapshot.ts';
import { UserError } from '../../base/user-error.ts';
import type { Workspace } from '../../source/workspace.ts';
import { maskerOf } from '../../source/secrets.ts';
import { reviewCatalogs, sealed } from './review-catalogs.ts';
import { reviewSpec } from './review-spec.ts';
import type { Review } from './review.ts';

/** The working tree against its merge base with `ref`. */
export async function reviewBase(workspace: Workspace, ref: string): Promise<Review> {
  const { root, config, snapshot } = workspace;
  const commit = mergeBase(root, ref);
  const earlier = readCommit(root, commit, config);
  const mask = await maskerOf([...snapshot.markdown, ...earlier.markdown]);
  const catalog = catalogOf(workspace, { pages: snapshot.markdown.map((file) => new Page(mask(file))) });
  const base = catalogAt(workspace, commit, catalog, { ...earlier, markdown: earlier.markdown.map(mask) });
  // A spec that cannot be read would pass for one that did not change.
  const refused = catalog.pages.find(
    ({ path, outline }) => outline.refusal && base.page(path)?.outline.meta.number,
  );
  if (refused) throw new UserError(`${refused.path} cannot be compared. ${refused.outline.refusal?.message}`);
  return reviewCatalogs({ ref, commit, catalog: base }, catalog);
}

export async function reviewVersions(
  workspace: Workspace,
  number: string,
  from: string,
  to: string,
): Promise<Review> {
  const versions = findVersions(workspace, catalogOf(workspace), number, [from, to]);
  const mask = await maskerOf([...workspace.snapshot.markdown, ...versions.map((version) => version.source)]);
  const [before, after] = versions.map((version) => parseDocument(mask(version.source)));
  const spec = reviewSpec('changed', before, after, before && after && compareDocuments(before, after));
  return sealed({ format: 1, specs: [spec], pages: [] });
}

function findVersions({ root }: Workspace, catalog: Catalog, given: string, names: string[]): Version[] {
  const numbered = catalog.specsNumbered(readNumber(given.replace(/\/.*/, '')));
  const spec =
    numbered.find(({ meta }) => labelOf(meta).toLowerCase() === given.toLowerCase()) ?? numbered[0];
  if (!spec) throw new UserError(`No spec has the number "${given}". \`specshelf list\` shows them.`);
  const versions = catalog.versionsOf(spec);
  return names.map((name) => {
    const wanted = readVersion(name) ?? '';
    const found =
      versions.find(({ version }) => version === wanted) ??
      versions.find(({ version }) => wanted && versionKey(version) === versionKey(wanted));
    if (found?.outline.refusal)
      throw new UserError(`Version ${found.version} cannot be compared. ${found.outline.refusal.message}`);
    if (found) return found;
    const checkout = findCheckout(root);
    const known =
      versions.length > 0
        ? `It has ${versions.map(({ version }) => version).join(', ')}.`
        : 'It has never had one.';
    const shallow =
      'shallow' in checkout && checkout.shallow
        ? ' This clone is shallow: check it out with `fetch-depth: 0`.'
        : '';
    const absent = 'absent' in checkout ? ` Older versions come from git, and ${checkout.absent}.` : '';
    throw new UserError(`Spec ${spec.number} has no version "${name}". ${known}${shallow}${absent}`);
  });
}
