import type { Document } from '../model/document.ts';
import { compareRequirements, type RequirementChange } from './requirements.ts';
import { findRewordings } from './rewordings.ts';
import { compareSchemas, type Elsewhere, type SchemaChange } from './schema.ts';
import { compareSections, type AnchorChange, type SectionChange } from './sections.ts';
import { compareText, type BlockChange } from './text.ts';

/** Gravest first. Only what provably keeps the meaning is `editorial`. */
export const IMPACTS = ['breaking', 'normative', 'reworded', 'editorial'] as const;

export type Impact = (typeof IMPACTS)[number];

/** All that differs between two texts of a spec. */
export interface Comparison {
  before: Document;
  after: Document;
  impact: Impact;
  requirements: RequirementChange[];
  /** Breaking changes first. */
  schema: SchemaChange[];
  sections: SectionChange[];
  anchors: AnchorChange[];
  /** Worked out when first read. */
  readonly text: BlockChange[];
  /** Those changes of `text` that may change the meaning, in requirements or not. */
  readonly rewordings: BlockChange[];
}

export function compareDocuments(before: Document, after: Document, elsewhere?: Elsewhere): Comparison {
  const requirements = compareRequirements(before, after);
  const schema = compareSchemas(before, after, elsewhere);
  let text: BlockChange[] | undefined;
  let rewordings: BlockChange[] | undefined;
  const textChanges = (): BlockChange[] => (text ??= compareText(before, after));
  const reworded = (): BlockChange[] => (rewordings ??= findRewordings(before, after, textChanges()));
  return {
    before,
    after,
    impact:
      impactOf(requirements, schema) ??
      (termsOfUse(before) !== termsOfUse(after) || reworded().length > 0 ? 'reworded' : 'editorial'),
    requirements,
    schema,
    ...compareSections(before, after),
    get text(): BlockChange[] {
      return textChanges();
    },
    get rewordings(): BlockChange[] {
      return reworded();
    },
  };
}

/** What a header asks of an implementation: other specs, and whether this one is optional. */
function termsOfUse({ meta }: Document): string {
  const duties = meta.tags.filter((tag) => /^(mandatory|optional|(un)?recommended)$/i.test(tag));
  return [meta.requires, meta.replaces].map((all) => all.map(({ text }) => text).sort()).join(';') + duties;
}

function impactOf(requirements: RequirementChange[], schema: SchemaChange[]): Impact | undefined {
  if (schema.some((change) => change.breaking)) return 'breaking';
  if (schema.length > 0 || requirements.some((change) => change.kind !== 'reworded')) return 'normative';
  return requirements.length > 0 ? 'reworded' : undefined;
}
