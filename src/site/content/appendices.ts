import type { ContentsEntry } from '../render/decorator.ts';
import { relatedOf } from './facts.ts';
import type { SpecPage } from './spec-pages.ts';
import type { Text } from './texts.ts';

const NAMES = {
  _changelog: 'Changelog',
  _checklist: 'Checklist',
  _implementations: 'Implementations',
  _related: 'Related specifications',
  _cite: 'How to cite',
};

export interface Appendix extends ContentsEntry {
  anchor: keyof typeof NAMES;
}

/** The sections that the site adds below a text. */
export function appendicesOf(text: Text, page?: SpecPage): Appendix[] {
  const { rendered } = text;
  // A text may have a section of that name which lists no versions.
  const nameOf = (anchor: Appendix['anchor']): string =>
    anchor === '_changelog' && rendered.contents.some((each) => each.text === NAMES[anchor])
      ? 'Commits'
      : NAMES[anchor];
  const wanted: Record<Appendix['anchor'], unknown> = {
    _changelog:
      page?.url === page?.spec.url && page?.history.length && !rendered.outline.changelog?.entries.length,
    _checklist: rendered.requirements.length,
    _implementations: page?.site.implementations.has(text),
    _related: page && relatedOf(page).length,
    _cite: page,
  };
  return (Object.keys(NAMES) as Appendix['anchor'][]).flatMap((anchor) =>
    wanted[anchor] ? { level: 2, anchor, text: nameOf(anchor) } : [],
  );
}
