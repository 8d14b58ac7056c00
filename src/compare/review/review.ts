import type { Impact } from '../documents.ts';
import type { SchemaChange } from '../schema.ts';
import type { Reason } from '../wording.ts';
import type { Level } from '../../model/keywords.ts';

/** A comparison as plain data: what `diff --format json` prints. No credential appears in any field. */
export interface Review {
  format: 1;
  /** Absent when two versions are compared. */
  base?: { ref: string; commit: string };
  /** The gravest first, then by number. */
  specs: SpecReview[];
  /** Chapters and plain pages, by path. */
  pages: PageReview[];
}

/** `id` is that of the spec whose chapter it is, or else empty. */
export interface PageReview extends SpecReview {
  kind: 'added' | 'removed' | 'changed';
  file: string;
}

export interface SpecReview {
  id: string;
  /** The same as `id`. */
  number: string;
  /** Such as "6/PAYLOADS". */
  label: string;
  kind: 'added' | 'removed' | 'changed' | 'moved' | 'edition';
  /** Absent for a file that was added or removed. */
  impact?: Impact;
  before?: SpecState;
  after?: SpecState;
  /** The changelog rows that are new. */
  changelog: { version: string; changes: string }[];
  /** Without the version and the status. */
  metadata: { key: string; before?: string; after?: string }[];
  schema: (Pick<SchemaChange, 'kind' | 'of' | 'subject' | 'breaking' | 'description'> & { line?: number })[];
  requirements: RequirementReview[];
  sections: { kind: 'added' | 'removed' | 'renamed'; before?: string; after?: string }[];
  /** `now` is the anchor that the section has today. */
  anchors: { kind: 'vanished' | 'redirected'; anchor: string; now?: string }[];
  text: BlockReview[];
}

export interface SpecState {
  file: string;
  version?: string;
  status?: string;
}

export interface Quote {
  text: string;
  line: number;
  section?: string;
}

export interface RequirementReview {
  kind: 'added' | 'removed' | 'changed' | 'reworded';
  reasons: Reason[];
  /** The reasons in words, such as "SHOULD to MUST". */
  description?: string;
  before?: Quote & { id: string; level: Level };
  after?: Quote & { id: string; level: Level };
}

export interface BlockReview {
  kind: 'added' | 'removed' | 'changed' | 'moved';
  type: string;
  /** Whether another list of the review tells of it. */
  listed: boolean;
  /** Whether it may change the meaning. */
  reworded: boolean;
  before?: Quote & { links: string[] };
  after?: Quote & { links: string[] };
}
