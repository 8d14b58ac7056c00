import type { Spec } from '../../model/specs.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry, Text } from './texts.ts';

/** One text of a spec at one address. */
export interface SpecPage {
  site: Site;
  spec: Spec;
  text: Text;
  url: string;
  /** Absent for a text that declares no version. */
  release: HistoryEntry | undefined;
  releases: HistoryEntry[];
}

/** Every address at which a spec has a text: each file's own, and each version's. */
export function pagesOfSpec(spec: Spec, site: Site): SpecPage[] {
  const releases = site.history.get(spec) ?? [];
  const byUrl = new Map<string, SpecPage>();
  for (const page of spec.editions) {
    const text = site.texts.get(page) as Text;
    const release = releases.find((each) => each.text === text);
    byUrl.set(page.url, { site, spec, text, url: page.url, release, releases });
  }
  for (const release of releases) {
    const { url } = release.version;
    byUrl.set(url, { site, spec, text: release.text, url, release, releases });
  }
  return [...byUrl.values()];
}

export function statusOf({ text, release }: SpecPage): string | undefined {
  return release?.version.status ?? text.published.outline.meta.status;
}

export function dateOf({ text, release }: SpecPage): string | undefined {
  return release?.version.date ?? text.published.outline.meta.date;
}

/** Whether spec.md and its kin lie beside the page. */
export function hasToolFiles({ spec, url, release }: SpecPage): boolean {
  return url === spec.url || url === release?.version.url;
}
