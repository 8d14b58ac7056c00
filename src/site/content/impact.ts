import type { Impact } from '../../compare/documents.ts';
import type { ContentsEntry } from '../render/decorator.ts';
import type { RenderedDiff } from '../render/diff/render-diff.ts';

export const VERDICTS: Record<Impact, string> = {
  breaking: 'The wire format changes in a way that breaks existing implementations.',
  normative: 'What an implementation has to do changes.',
  reworded: 'Words change, and the meaning may too.',
  editorial: 'Only layout, links or spelling change.',
};

/** What matters most comes first; a section with nothing to say is left out. */
export function reportSections(
  diff: RenderedDiff,
): (ContentsEntry & Partial<Pick<RenderedDiff, 'schema'>>)[] {
  const { breaking, other } = Object.groupBy(diff.schema, (each) => (each.breaking ? 'breaking' : 'other'));
  return [
    breaking && { text: 'Breaking changes', anchor: 'breaking', schema: breaking },
    diff.requirements.length > 0 && { text: 'Requirements', anchor: 'requirements' },
    other && { text: 'Fields and types', anchor: 'fields', schema: other },
    { text: 'Text', anchor: 'text' },
  ].flatMap((section) => (section ? { level: 2, ...section } : []));
}
