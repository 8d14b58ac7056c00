import type { Root } from 'mdast';
import type { Heading } from './headings.ts';
import type { HtmlPiece } from './html.ts';

/** A parsed text, with nothing known of what it is for. */
export interface Markdown {
  text: string;
  tree: Root;
  headings: Heading[];
  html: HtmlPiece[];
  /** The languages of its code blocks, in lower case. */
  languages: string[];
}
