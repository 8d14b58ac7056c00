import { compareCatalogs } from '../catalogs.ts';
import { IMPACTS } from '../documents.ts';
import type { Catalog } from '../../model/catalog.ts';
import { reviewSpec } from './review-spec.ts';
import type { PageReview, Review, SpecReview } from './review.ts';
import { comparePages } from '../pages.ts';
import { withoutSecretsIn } from '../../source/masked-data.ts';

/** Both catalogs must have their secrets masked. */
export function reviewCatalogs(
  base: NonNullable<Review['base']> & { catalog: Catalog },
  catalog: Catalog,
): Promise<Review> {
  const specs = compareCatalogs(base.catalog, catalog).changes.map(
    ({ spec, kind, before, after, comparison }) =>
      reviewSpec(spec, kind, before?.outline, after?.outline, comparison),
  );
  const rank = ({ kind, impact }: SpecReview): number =>
    impact ? IMPACTS.indexOf(impact) : kind === 'removed' ? 0 : 1;
  const pages = comparePages(base.catalog, catalog).map(({ kind, before, after, comparison }): PageReview => {
    const { path: file } = after ?? before;
    const parent = after ? catalog.parentOf(after) : base.catalog.parentOf(before);
    const names = {
      id: parent?.id ?? '',
      label: parent ? `${parent.label}: ${(after ?? before).outline.meta.title}` : file,
    };
    return { ...reviewSpec(names, kind, before?.outline, after?.outline, comparison), kind, file };
  });
  return withoutSecretsIn<Review>({
    format: 1,
    base: { ref: base.ref, commit: base.commit },
    specs: specs.sort((a, b) => rank(a) - rank(b)),
    pages,
  });
}
