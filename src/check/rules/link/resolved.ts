import type { Catalog } from '../../../model/catalog.ts';
import type { Link } from '../../../markdown/links.ts';
import { UNKNOWN_TAG, untagged } from '../../../markdown/link-tags.ts';
import type { Page } from '../../../model/page.ts';
import { resolveLink, type Target } from '../../../model/resolve-link.ts';

export interface ResolvedLink extends Link {
  page: Page;
  target: Target;
}

const resolved = new WeakMap<Catalog, ResolvedLink[]>();

/** Every link of the repository with its target, worked out once for all link rules. */
export function linksOf(catalog: Catalog): ResolvedLink[] {
  const links =
    resolved.get(catalog) ??
    catalog.pages.flatMap((page) =>
      // `markup/template` reports a tag that is not understood.
      page.outline.links
        .filter(({ url }) => !UNKNOWN_TAG.test(untagged(url)))
        .map((link) => ({ ...link, page, target: resolveLink(link.url, page, catalog) })),
    );
  resolved.set(catalog, links);
  return links;
}
