import { compareCatalogs } from '../catalogs.ts';
import { IMPACTS } from '../documents.ts';
import type { Catalog } from '../../model/catalog.ts';
import { findSecrets, hideValues, secretValues } from '../../source/secrets.ts';
import { reviewSpec } from './review-spec.ts';
import type { PageReview, Review, SpecReview } from './review.ts';
import { comparePages } from '../pages.ts';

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
  return sealed({
    format: 1,
    base: { ref: base.ref, commit: base.commit },
    specs: specs.sort((a, b) => rank(a) - rank(b)),
    pages,
  });
}

/** Masks what the texts did not give away as written, such as a token in a file's name. */
export async function sealed(review: Review): Promise<Review> {
  const texts = new Set<string>();
  const json = JSON.stringify(
    review,
    (_, value: unknown) => (typeof value === 'string' && texts.add(value), value),
  );
  const all = [...texts].join('\n');
  const values = new Set(secretValues(all, await findSecrets(all)));
  return JSON.parse(json, (_, value: unknown) =>
    typeof value === 'string' ? hideValues(value, values) : value,
  );
}
