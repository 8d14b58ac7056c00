import { Lines } from '../base/range.ts';
import type { Level } from '../model/keywords.ts';
import { requirementsOf } from '../model/requirements.ts';
import type { Citation } from './citations.ts';
import type { Subject } from './subjects.ts';

export type Place = Pick<Citation, 'file' | 'line' | 'test'>;

export interface TracedRequirement {
  id: string;
  level: Level;
  text: string;
  /** Its address on the site, without the base path, and its line in the spec. */
  url: string;
  line: number;
  citations: Place[];
  /** Citations of what it said before it was changed. */
  stale: Place[];
}

export interface Coverage {
  /** A spec's id, or a page's path. */
  spec: string;
  label: string;
  version?: string;
  requirements: TracedRequirement[];
}

export const STRENGTHS = ['MUST', 'SHOULD', 'MAY'] as const;

export function strengthOf({ level }: Pick<TracedRequirement, 'level'>): (typeof STRENGTHS)[number] {
  return STRENGTHS.find((word) => level.startsWith(word)) ?? 'MAY';
}

/** With no citation yet. */
export function coverageOf({ id: spec, label, version, text, spec: own }: Subject): Coverage {
  const lines = new Lines(text.document.text);
  const page = own && version ? `${own.url}${version}/` : text.url;
  const requirements = requirementsOf(text.document).map(({ id, level, text: words, range }) => ({
    ...{ id, level, text: words, url: `${page}#${id}`, line: lines.placeOf(range.start).line },
    ...{ citations: [], stale: [] },
  }));
  return { spec, label, version, requirements };
}

/** The share of MUST and MUST NOT requirements that are cited, in percent. Nothing, if there is none. */
export function percentCovered(coverage: Coverage[]): number | undefined {
  const musts = coverage
    .flatMap(({ requirements }) => requirements)
    .filter((each) => strengthOf(each) === 'MUST');
  const cited = musts.filter(({ citations }) => citations.length > 0);
  return musts.length > 0 ? Math.floor((1000 * cited.length) / musts.length) / 10 : undefined;
}
