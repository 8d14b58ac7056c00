import { errataOf, sectionOf } from '../../model/errata.ts';
import type { SpecPage } from './spec-pages.ts';

/** A correction of a published text, from a file of today. */
export interface PlacedErratum {
  /** The section at which it stands; absent if it is about the whole, or the text has no such section. */
  section?: { text: string; anchor: string };
  html: string;
}

export function errataOn({ site, spec, text, entry }: SpecPage): PlacedErratum[] {
  const { today } = site;
  const name = entry?.name ?? text.published.outline.meta.version;
  const heir = site.release ? today.catalog.specs.find(({ identity }) => identity === spec.identity) : spec;
  const errata = name && heir && !('removed' in heir) ? errataOf(heir, name) : [];
  if (errata.length === 0) return [];
  const headings = text.rendered.body.flatMap((part) =>
    typeof part !== 'string' && part.kind === 'heading' ? part : [],
  );
  return errata.flatMap(({ erratum, page }) => {
    const holder = today.texts.get(page);
    const note = holder?.rendered.errata[page.outline.errata?.entries.indexOf(erratum) ?? -1];
    return holder && note
      ? { section: sectionOf(erratum, headings), html: today.html(note, { text: holder, quoted: true }) }
      : [];
  });
}
