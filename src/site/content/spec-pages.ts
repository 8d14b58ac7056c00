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
  entry: HistoryEntry | undefined;
  history: HistoryEntry[];
}

/** Every address at which a spec has a text: each file's own, and each version's. */
export function pagesOfSpec(spec: Spec, site: Site): SpecPage[] {
  const history = site.history.get(spec) ?? [];
  const byUrl = new Map<string, SpecPage>();
  for (const page of spec.editions) {
    const text = site.texts.get(page) as Text;
    const entry = history.find((each) => each.text === text);
    byUrl.set(page.url, { site, spec, text, url: page.url, entry, history });
  }
  for (const entry of history) {
    const { url } = entry.version;
    byUrl.set(url, { site, spec, text: entry.text, url, entry, history });
  }
  return [...byUrl.values()];
}

export function statusOf({ text, entry }: SpecPage): string | undefined {
  return entry?.version.status ?? text.published.outline.meta.status;
}

export function dateOf({ text, entry }: SpecPage): string | undefined {
  return entry?.version.date ?? text.published.outline.meta.date;
}

/** Whether spec.md and its kin lie beside the page. */
export function hasToolFiles({ spec, url, entry }: SpecPage): boolean {
  return url === spec.url || url === entry?.version.url;
}
