import path from 'node:path';
import type { Catalog } from '../../model/catalog.ts';
import { labelOf, readNumber } from '../../model/header/meta.ts';
import type { Page } from '../../model/page.ts';
import type { Spec } from '../../model/specs.ts';
import { isLive } from '../../model/status.ts';
import { compareVersions } from '../../model/version-number.ts';
import { pathInside } from '../../source/root.ts';
import { UserError } from '../../base/user-error.ts';

export interface Edition {
  spec: Spec;
  page: Page;
  /** Says which edition was taken, if there was a choice. */
  notes: string[];
}

/**
 * The file that "6", "6/PAYLOADS" or a path names. Of several editions, a number means the one that
 * `preferred` alone holds for, or else the newest live one.
 */
export function findEdition(
  root: string,
  catalog: Catalog,
  given: string,
  preferred: (page: Page) => boolean = () => false,
): Edition {
  const named = /\.md$/i.test(given) ? pageAt(root, catalog, given) : undefined;
  const spec = named ? catalog.specOf(named) : specNumbered(catalog, given);
  if (!spec) throw new UserError(`${given} has no number, so it is a plain page and not a spec.`);
  const live = spec.editions.filter(({ outline }) => isLive(outline.meta.status));
  const newestFirst = (live.length > 0 ? live : spec.editions).toSorted((a, b) =>
    compareVersions(b.outline.meta.version ?? '', a.outline.meta.version ?? ''),
  );
  const marked = !named && newestFirst.length > 1 ? newestFirst.filter(preferred) : [];
  const page = named ?? (marked.length === 1 ? marked[0] : newestFirst[0]) ?? spec.current;
  const [error] = page.outline.meta.errors;
  if (error) throw new UserError(`${page.path} cannot be edited safely. ${error.message}`);
  const others = named ? [] : spec.editions.filter((each) => each !== page);
  const notes = others.map(
    (each) => `For the edition in ${each.path}, give that path instead of the number.`,
  );
  return { spec, page, notes };
}

function pageAt(root: string, catalog: Catalog, given: string): Page {
  const [page] = [path.resolve(given), given].flatMap(
    (location) => catalog.page(pathInside(root, location) ?? '') ?? [],
  );
  if (!page) throw new UserError(`No spec is read from "${given}". \`specshelf list\` shows them.`);
  return page;
}

function specNumbered(catalog: Catalog, given: string): Spec {
  const [digits, name] = given.split('/');
  const specs = catalog
    .specsNumbered(readNumber(digits))
    .filter(({ meta }) => !name || labelOf(meta).toLowerCase() === given.toLowerCase());
  const [spec, other] = specs;
  if (!spec) throw new UserError(`No spec has the number "${given}". \`specshelf list\` shows them.`);
  if (!other) return spec;
  const paths = specs.map(({ current }) => current.path).join(' and ');
  throw new UserError(`The number ${spec.number} is that of ${paths}. Give the path of the one you mean.`);
}
