import { UserError } from '../../base/user-error.ts';
import { parseDocument } from '../../model/document.ts';
import { catalogAt, catalogOf } from '../../model/load-catalog.ts';
import { Page } from '../../model/page.ts';
import { mergeBase, resolveCommit } from '../../source/git-checkout.ts';
import { maskerOf } from '../../source/secrets.ts';
import { readCommit } from '../../source/snapshot.ts';
import type { Workspace } from '../../source/workspace.ts';
import { compareDocuments } from '../documents.ts';
import { findSubject, findText } from './find-texts.ts';
import { reviewCatalogs } from './review-catalogs.ts';
import { reviewSpec } from './review-spec.ts';
import type { Review } from './review.ts';
import { withoutSecretsIn } from '../../source/masked-data.ts';

/** The working tree against its merge base with `ref`; or, with `head`, that commit against `ref` itself. */
export async function reviewBase(workspace: Workspace, ref: string, head?: string): Promise<Review> {
  const { root, config } = workspace;
  const commit = head === undefined ? mergeBase(root, ref) : resolveCommit(root, ref);
  const earlier = readCommit(root, commit, config);
  const snapshot =
    head === undefined ? workspace.snapshot : readCommit(root, resolveCommit(root, head, 'head'), config);
  const mask = await maskerOf([...snapshot.markdown, ...earlier.markdown]);
  const catalog = catalogOf(
    { ...workspace, snapshot },
    { pages: snapshot.markdown.map((file) => new Page(mask(file))) },
  );
  const base = catalogAt(workspace, commit, catalog, { ...earlier, markdown: earlier.markdown.map(mask) });
  // A spec that cannot be read would pass for one that did not change.
  const refused = catalog.pages.find(({ path, outline }) => {
    const before = outline.refusal && base.page(path);
    return before && base.specOf(before);
  });
  if (refused) throw new UserError(`${refused.path} cannot be compared. ${refused.outline.refusal?.message}`);
  return reviewCatalogs({ ref, commit, catalog: base }, catalog);
}

/** Two versions, revisions or releases of one spec or page. With no `to`, the later one is today's text. */
export async function reviewVersions(
  workspace: Workspace,
  given: string,
  from: string,
  to?: string,
): Promise<Review> {
  const catalog = catalogOf(workspace);
  const subject = findSubject(catalog, given);
  const texts = [from, to].map((name) => {
    const text = name === undefined ? subject.today : findText(workspace, catalog, subject, name);
    if (text.outline.refusal)
      throw new UserError(`Version ${name} cannot be compared. ${text.outline.refusal.message}`);
    return text;
  });
  const mask = await maskerOf([...workspace.snapshot.markdown, ...texts.map(({ source }) => source)]);
  const [before, after] = texts.map(({ source }) => parseDocument(mask(source)));
  const names = { id: subject.spec?.id ?? '', label: catalog.labelOf(subject.today) };
  const spec = reviewSpec(
    names,
    'changed',
    before,
    after,
    before && after && compareDocuments(before, after),
  );
  return withoutSecretsIn<Review>({ format: 1, specs: [spec], pages: [] });
}
