import { once } from '../../../base/once.ts';
import type { Catalog } from '../../../model/catalog.ts';
import type { Link } from '../../../markdown/links.ts';
import { UNKNOWN_TAG, untagged } from '../../../markdown/link-tags.ts';
import type { Page } from '../../../model/page.ts';
import { resolveLink, type Target } from '../../../model/resolve-link.ts';

export interface ResolvedLink extends Link {
  page: Page;
  target: Target;
}

// Where such a link leads depends on its page's folder at most.
const SHAREABLE = /^https?:|^[^#?]*(?<!spec)\.md(#|$)/;

/** Every link of the repository with its target, worked out once for all link rules. */
export const linksOf = once((catalog: Catalog): ResolvedLink[] => {
  const shared = new Map<string, Target>();
  return catalog.pages.flatMap((page) => {
    const folder = page.path.slice(0, page.path.lastIndexOf('/') + 1);
    return page.outline.links.flatMap(({ url, image, range }) => {
      // `markup/template` reports a tag that is not understood.
      if (url.includes('{') && UNKNOWN_TAG.test(untagged(url))) return [];
      const key = `${folder}\0${url}`;
      const target = shared.get(key) ?? resolveLink(url, page, catalog);
      if (SHAREABLE.test(url)) shared.set(key, target);
      return { url, image, range, page, target };
    });
  });
});
