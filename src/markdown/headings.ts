import GithubSlugger, { slug } from 'github-slugger';
import type { Root } from 'mdast';
import type { HtmlPiece } from './html.ts';
import { lastAtOrBefore, rangeOf, type Range } from '../base/range.ts';
import { nodesOf, oneLine, textOf } from './tree.ts';

export interface Heading {
  depth: number;
  text: string;
  /** The anchor that GitHub gives it. */
  slug: string;
  range: Range;
  /** Where its section ends, subsections included. */
  sectionEnd: number;
}

export function readHeadings(tree: Root, textLength: number): Heading[] {
  const slugger = new GithubSlugger();
  const open: Heading[] = [];
  return nodesOf(tree, 'heading').map((node) => {
    const text = textOf(node);
    const heading = {
      depth: node.depth,
      text: oneLine(text),
      slug: slugger.slug(text),
      range: rangeOf(node),
      sectionEnd: textLength,
    };
    for (let last = open.at(-1); last && last.depth >= node.depth; last = open.at(-1)) {
      last.sectionEnd = heading.range.start;
      open.pop();
    }
    open.push(heading);
    return heading;
  });
}

/** The nearest heading at or before `offset`. */
export function headingAt(headings: readonly Heading[], offset: number): Heading | undefined {
  return headings[lastAtOrBefore(headings, offset, (heading) => heading.range.start)];
}

/** A heading's words without numbering or closing punctuation, in lower case: what names a section. */
export function sectionName(text: string): string {
  return oneLine(
    text.replace(/^(appendix [a-z\d][.:]?|\d[\d.]*\)?)\s+/i, '').replace(/[.:]$/, ''),
  ).toLowerCase();
}

/** GitHub gives an anchor to a heading that is written in HTML, too. */
function htmlSlugs({ node }: HtmlPiece): string[] {
  const headings = node.value.matchAll(/<h[1-6](?:\s[^<>]*)?>([^]{0,500}?)<\/h[1-6]>/gi);
  return [...headings].map(([, inside = '']) => slug(inside.replace(/<[^<>]*>|&#?\w+;/g, '')));
}

/** The anchors that the text itself declares: headings, HTML ids and `<a name>`. */
export function readAnchors(headings: Heading[], html: HtmlPiece[]): string[] {
  const declared = html
    .flatMap((piece) => piece.tags)
    .flatMap(({ name, attributes }) => [
      attributes.get('id')?.value,
      name === 'a' ? attributes.get('name')?.value : undefined,
    ]);
  return [
    ...new Set([...headings.map((heading) => heading.slug), ...declared, ...html.flatMap(htmlSlugs)]),
  ].filter((anchor): anchor is string => !!anchor);
}
