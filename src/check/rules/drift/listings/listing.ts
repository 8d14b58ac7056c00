import type { Nodes } from 'mdast';
import type { Word } from '../../../../protobuf/statements.ts';
import type { Range } from '../../../../base/range.ts';

/** A name or a type, and whether it was written as code. Plain words may be a loose description. */
export interface Term extends Word {
  code: boolean;
}

/** One row or item. */
export interface Entry {
  /** Its text is empty where a row has no name. */
  name: Term;
  number?: { value: number; range: Range };
  type?: Term;
  /** A sentence that merely starts with the name: it speaks of a field, and does not claim that there is one. */
  passing?: boolean;
}

/** A table or list that may describe the fields of a message or the values of an enum. */
export interface Listing {
  form: 'table' | 'list';
  /** The header row, or the first name. */
  head: Range;
  range: Range;
  entries: Entry[];
  /** The blocks just before it, nearest first. */
  before: Nodes[];
  /** Its columns suit fields. Any table may list enum values. */
  ofFields: boolean;
  /** It has a column of field numbers or types, as a full description has. */
  formal: boolean;
  /** It has a column of its own for "repeated". */
  labelled: boolean;
  /** It shows that it leaves some out. */
  elided: boolean;
}
