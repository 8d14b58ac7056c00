import { slug } from 'github-slugger';
import { identityOf, type Meta } from './header/meta.ts';
import type { Page } from './page.ts';
import { maturity } from './status.ts';
import { compareVersions } from './version-number.ts';

export interface Spec {
  number: string;
  identity: string;
  /** `/spec/6/`. A spec that shares its number with a more mature one has `/spec/6-name/`. */
  url: string;
  /** The most mature live edition, and its metadata. */
  current: Page;
  meta: Meta;
  /** The files that hold it, `current` first. */
  editions: Page[];
}

function byPrecedence({ outline: a }: Page, { outline: b }: Page): number {
  return maturity(b.meta.status) - maturity(a.meta.status);
}

/** Groups the numbered pages by identity, in order of number. */
export function groupSpecs(pages: Page[]): Spec[] {
  const numbered = pages.filter((page) => page.outline.meta.number).sort(byPrecedence);
  const urls = new Set<string>();
  const specs = [...Map.groupBy(numbered, (page) => identityOf(page.outline.meta) ?? '')].map(
    ([identity, editions]): Spec => {
      editions.sort(
        (a, b) =>
          byPrecedence(a, b) || compareVersions(b.outline.meta.version ?? '', a.outline.meta.version ?? ''),
      );
      const current = editions[0] as Page;
      const { meta } = current.outline;
      const { number = '' } = meta;
      const named = `/spec/${number}-${slug(meta.name ?? meta.title).slice(0, 80)}`;
      let url = `/spec/${number}/`;
      for (let nth = 1; urls.has(url); nth++) url = nth === 1 ? `${named}/` : `${named}-${nth}/`;
      urls.add(url);
      return { number, identity, url, current, meta, editions };
    },
  );
  return specs.sort((a, b) => Number(a.number) - Number(b.number));
}
