import { once } from '../base/once.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Page } from '../model/page.ts';
import { compareDocuments, type Comparison } from './documents.ts';

/** What happened to a file that is no edition of a spec: a chapter or a plain page. */
export type PageChange =
  | { kind: 'added'; before?: undefined; after: Page; comparison?: undefined }
  | { kind: 'removed'; before: Page; after?: undefined; comparison?: undefined }
  | { kind: 'changed'; before: Page; after: Page; comparison: Comparison };

const changesSince = once((base: Catalog) =>
  once((catalog: Catalog): PageChange[] => {
    const plain = (side: Catalog): Map<string, Page> =>
      new Map(side.pages.filter((page) => !side.specOf(page)).map((page) => [page.path, page]));
    const [olds, news] = [plain(base), plain(catalog)];
    return [...new Set([...olds.keys(), ...news.keys()])].sort().flatMap((path): PageChange | [] => {
      const [before, after] = [olds.get(path), news.get(path)];
      if (before?.source.text === after?.source.text) return [];
      if (!before || !after)
        return after ? { kind: 'added', after } : { kind: 'removed', before: before as Page };
      return {
        kind: 'changed',
        before,
        after,
        comparison: compareDocuments(before.document, after.document),
      };
    });
  }),
);

/** By path. Only the files that differ are parsed, and asking again costs nothing. */
export function comparePages(base: Catalog, catalog: Catalog): PageChange[] {
  return changesSince(base)(catalog);
}
