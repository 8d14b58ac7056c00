import type { Spec } from '../../model/specs.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry } from './history.ts';
import type { Text } from './texts.ts';

/** One text of a spec at one address. */
export interface SpecPage {
  site: Site;
  spec: Spec;
  text: Text;
  url: string;
  /** The version or revision that the text is, if it is one. */
  entry: HistoryEntry | undefined;
  history: HistoryEntry[];
}

/** The text at the spec's own address; for a deleted one, its last. */
export function currentTextOf(spec: Spec, site: Site): Text {
  return site.history.get(spec)?.current ?? (site.texts.get(spec.current) as Text);
}

/** Every address at which a spec has a text: each file's own, each version's and each revision's. */
export function pagesOfSpec(spec: Spec, site: Site): SpecPage[] {
  const { entries: history = [], unlisted = [] } = site.history.get(spec) ?? {};
  const byUrl = new Map<string, SpecPage>();
  for (const text of [
    currentTextOf(spec, site),
    ...spec.editions.flatMap((page) => site.texts.get(page) ?? []),
  ]) {
    const { url } = text.published;
    byUrl.set(url, { site, spec, text, url, entry: history.find((each) => each.text === text), history });
  }
  for (const entry of [...unlisted, ...history])
    byUrl.set(entry.url, { site, spec, text: entry.text, url: entry.url, entry, history });
  return [...byUrl.values()];
}

export function statusOf({ text, entry }: SpecPage): string | undefined {
  return (text.commit && entry?.status) || text.published.outline.meta.status;
}

/** Whether spec.md and its kin lie beside the page. */
export function hasToolFiles({ spec, url, entry }: SpecPage): boolean {
  return url === spec.url || url === entry?.url;
}

/** The ISO day on which a file of today last changed. */
export function updatedOf({ commit, published }: Text, { catalog }: Site): string | undefined {
  return commit ? undefined : catalog.timeline.updatedOf(published);
}
