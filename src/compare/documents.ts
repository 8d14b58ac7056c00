import type { Document } from '../model/document.ts';
import { compareRequirements, type RequirementChange } from './requirements.ts';
import { compareSchemas, type Elsewhere, type SchemaChange } from './schema.ts';
import { compareSections, type AnchorChange, type SectionChange } from './sections.ts';
import { compareText, type BlockChange } from './text.ts';

/** Gravest first. `editorial` is all that leaves the requirements and the schema alone. */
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
}

export function compareDocuments(before: Document, after: Document, elsewhere?: Elsewhere): Comparison {
  const requirements = compareRequirements(before, after);
  const schema = compareSchemas(before, after, elsewhere);
  let text: BlockChange[] | undefined;
  return {
    before,
    after,
    impact: impactOf(requirements, schema),
    requirements,
    schema,
    ...compareSections(before, after),
    get text(): BlockChange[] {
      return (text ??= compareText(before, after));
    },
  };
}

function impactOf(requirements: RequirementChange[], schema: SchemaChange[]): Impact {
  if (schema.some((change) => change.breaking)) return 'breaking';
  if (schema.length > 0 || requirements.some((change) => change.kind !== 'reworded')) return 'normative';
  return requirements.length > 0 ? 'reworded' : 'editorial';
}
