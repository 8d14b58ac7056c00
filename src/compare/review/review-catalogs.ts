import { compareCatalogs } from '../catalogs.ts';
import { IMPACTS } from '../documents.ts';
import type { Catalog } from '../../model/catalog.ts';
import { findSecrets, hideValues, secretValues } from '../../source/secrets.ts';
import { reviewSpec } from './review-spec.ts';
import type { Review, SpecReview } from './review.ts';

/** Both catalogs must have their secrets masked. */
export function reviewCatalogs(
  base: NonNullable<Review['base']> & { catalog: Catalog },
  catalog: Catalog,
): Promise<Review> {
  const specs = compareCatalogs(base.catalog, catalog).changes.map(({ kind, before, after, comparison }) =>
    reviewSpec(kind, before?.outline, after?.outline, comparison),
  );
  const rank = ({ kind, impact }: SpecReview): number =>
    impact ? IMPACTS.indexOf(impact) : kind === 'removed' ? 0 : 1;
  const plain = ({ pages }: Catalog): Map<string, string> =>
    new Map(pages.filter((page) => !page.outline.meta.number).map(({ path, source }) => [path, source.text]));
  const [olds, news] = [plain(base.catalog), plain(catalog)];
  const pages = [...new Set([...olds.keys(), ...news.keys()])]
    .sort()
    .filter((file) => olds.get(file) !== news.get(file))
    .map((file): Review['pages'][number] => ({
      kind: !olds.has(file) ? 'added' : news.has(file) ? 'changed' : 'removed',
      file,
    }));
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
