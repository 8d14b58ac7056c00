import type { Impact } from '../../compare/documents.ts';
import type { ContentsEntry } from '../render/decorator.ts';
import type { DiffSummary } from '../render/diff/summary.ts';
import type { Changes } from './changes.ts';

/** Gravest first. */
export const VERDICTS: Record<Impact, string> = {
  breaking: 'The wire format changes in a way that breaks existing implementations.',
  normative: 'What an implementation has to do changes.',
  reworded: 'Text is reworded, added or removed, and the meaning may change with it.',
  editorial: 'Only layout, links or spelling change.',
};

/** Many specs state their rules with no keyword, so "reworded" would understate a new table row or field. */
export function impactName(impact: Impact): string {
  return impact === 'reworded' ? 'may be normative' : impact;
}

/** A page that comes or goes may change the meaning. */
export function gravestOf({ files }: Changes): Impact {
  const impacts = new Set(
    files.map(({ kind, diff }) => diff?.impact ?? (kind === 'moved' ? 'editorial' : 'reworded')),
  );
  return (Object.keys(VERDICTS) as Impact[]).find((impact) => impacts.has(impact)) ?? 'editorial';
}

/** What matters most comes first; a section with nothing to say is left out. */
export function reportSections(diff: DiffSummary): (ContentsEntry & Partial<Pick<DiffSummary, 'schema'>>)[] {
  const { breaking, other } = Object.groupBy(diff.schema, (each) => (each.breaking ? 'breaking' : 'other'));
  return [
    breaking && { text: 'Breaking changes', anchor: 'breaking', schema: breaking },
    diff.requirements.length > 0 && { text: 'Requirements', anchor: 'requirements' },
    other && { text: 'Fields and types', anchor: 'fields', schema: other },
    diff.header.length > 0 && { text: 'Header', anchor: 'header' },
    'body' in diff && { text: 'Text', anchor: 'text' },
  ].flatMap((section) => (section ? { level: 2, ...section } : []));
}
