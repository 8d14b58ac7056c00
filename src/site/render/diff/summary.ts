import type { Comparison, Impact } from '../../../compare/documents.ts';
import type { RequirementChange } from '../../../compare/requirements.ts';
import { compareWords, type Piece } from '../../../compare/words.ts';
import type { Document } from '../../../model/document.ts';

export interface ChangedRequirement {
  kind: RequirementChange['kind'];
  /** Its anchor: in the new text, unless it was removed. */
  id: string;
  section: string;
  pieces: Piece[];
}

/** What an implementer must know of a comparison. It is plain data, and depends on nothing but the two texts. */
export interface DiffSummary {
  impact: Impact;
  schema: { breaking: boolean; description: string }[];
  requirements: ChangedRequirement[];
  header: { key: string; before: string; after: string }[];
}

function describe(change: RequirementChange): ChangedRequirement {
  const { id, section, fullText } = change.after ?? change.before;
  const pieces: Piece[] =
    change.kind === 'added' || change.kind === 'removed'
      ? [{ kind: change.kind, text: fullText }]
      : compareWords(change.before.fullText, fullText);
  return { kind: change.kind, id, section: section?.text ?? '', pieces };
}

function headerChanges(before: Document, after: Document): DiffSummary['header'] {
  const valueIn = ({ meta }: Document, key: string): string =>
    meta.entries
      .flatMap((entry) => (entry.key === key ? entry.values.map(({ text }) => text) : []))
      .join(', ');
  const keys = new Set([after, before].flatMap(({ meta }) => meta.entries.map(({ key }) => key)));
  return [...keys]
    .map((key) => ({ key, before: valueIn(before, key), after: valueIn(after, key) }))
    .filter((each) => each.before !== each.after && each.key !== 'version');
}

export function summarize({ impact, schema, requirements, before, after }: Comparison): DiffSummary {
  return {
    impact,
    schema: schema.map(({ breaking, description }) => ({ breaking, description })),
    requirements: requirements.map(describe),
    header: headerChanges(before, after),
  };
}
