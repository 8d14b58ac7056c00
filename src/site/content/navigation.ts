import { posix } from 'node:path';
import { labelOf } from '../../model/header/meta.ts';
import type { Page } from '../../model/page.ts';
import type { Site } from '../site.ts';
import { capitalized, compareStatuses } from './status.ts';

export interface NavLink {
  label: string;
  url: string;
  /** A query or an anchor. */
  suffix?: string;
  count?: number;
}

export interface NavGroup {
  label?: string;
  links: NavLink[];
}

// The sidebar is on every page, so past these sizes it points to the lists on the home page.
const MAX_SPECS = 30;
const MAX_PAGES = 24;
const MAX_STATUSES = 10;

function entryOf({ outline }: Page, key: string): string | undefined {
  return outline.meta.entries.find((entry) => entry.key === key)?.values[0]?.text;
}

/** The plain pages by folder. `nav_order` sorts them; `nav_exclude`, or having no text, leaves one out. */
export function pageGroups({ catalog, texts }: Pick<Site, 'catalog' | 'texts'>): NavGroup[] {
  const order = (page: Page): number => Number(entryOf(page, 'nav_order') ?? NaN);
  const rank = (page: Page): number =>
    isNaN(order(page)) ? (/(index|readme)\.md$/i.test(page.path) ? -1 : 1e9) : order(page);
  const listed = [...texts].flatMap(([page, { rendered }]) => {
    const excluded = /^(true|yes)$/i.test(entryOf(page, 'nav_exclude') ?? '');
    const plain = page.outline.meta.number === undefined && page !== catalog.addresses.home;
    return plain && !excluded && rendered.body.length > 0 ? [page] : [];
  });
  const folders = Map.groupBy(
    listed,
    (page) => page.path.replace(/^docs\//, '').match(/^[^/]+(?=\/)/)?.[0] ?? '',
  );
  return [...folders]
    .sort(([a], [b]) => Number(!a) - Number(!b))
    .map(([folder, pages]) => ({
      label: capitalized(posix.basename(folder).replace(/[_-]+/g, ' ').trim()) || 'About',
      links: pages
        .sort((a, b) => rank(a) - rank(b))
        .map((page) => ({ label: page.outline.meta.title, url: page.url })),
    }));
}

export function fitInSidebar(groups: NavGroup[]): boolean {
  return groups.flatMap((group) => group.links).length <= MAX_PAGES;
}

function specGroups({ catalog }: Pick<Site, 'catalog'>): NavGroup[] {
  const editions = catalog.specs.flatMap((spec) => spec.editions);
  const byStatus = [...Map.groupBy(editions, (page) => page.outline.meta.status ?? '')];
  byStatus.sort(([a], [b]) => compareStatuses(a, b));
  if (editions.length <= MAX_SPECS) {
    return byStatus.map(([status, pages]) => ({
      label: capitalized(status) || 'Specifications',
      links: pages.map((page) => ({ label: labelOf(page.outline.meta), url: page.url })),
    }));
  }
  const filters = byStatus.filter(([status]) => status).slice(0, MAX_STATUSES);
  const links = filters.map(([status, { length: count }]) => {
    return {
      label: capitalized(status),
      url: '/',
      suffix: `?status=${encodeURIComponent(status.toWellFormed())}#_specs`,
      count,
    };
  });
  return [
    {
      label: 'Specifications',
      links: [{ label: 'All', url: '/', suffix: '#_specs', count: editions.length }, ...links],
    },
  ];
}

export function navigationOf(site: Pick<Site, 'catalog' | 'texts' | 'changes'>): NavGroup[] {
  const pages = pageGroups(site);
  const links = [
    { label: 'Overview', url: '/' },
    ...(site.changes ? [{ label: 'Proposed changes', url: '/changes/' }] : []),
    { label: 'Changelog', url: '/changelog/' },
    { label: 'Dependency graph', url: '/graph/' },
    ...(fitInSidebar(pages) ? [] : [{ label: 'Other pages', url: '/', suffix: '#_pages' }]),
  ];
  return [{ links }, ...specGroups(site), ...(fitInSidebar(pages) ? pages : [])];
}
