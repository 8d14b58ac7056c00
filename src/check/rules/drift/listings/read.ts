import type { Nodes, Parents } from 'mdast';
import { derived } from '../../../../model/document.ts';
import { rangeOf } from '../../../../base/range.ts';
import { walk } from '../../../../markdown/tree.ts';
import { isRecord } from '../sections.ts';
import type { Entry, Listing } from './listing.ts';
import { listingOf, readLines, readList } from './lists.ts';
import { readTable } from './tables.ts';

/** Every table and list that has the shape of a listing, whatever it turns out to describe. */
export const listingsOf = derived((document): Listing[] => {
  const found: (Listing | undefined)[] = [];
  walk(document.tree, (node) => {
    const holdsBlocks = node.type === 'root' || node.type === 'listItem' || node.type === 'blockquote';
    if (holdsBlocks) readBlocks(node, found);
    return holdsBlocks || node.type === 'list';
  });
  return found.filter((each): each is Listing => each !== undefined && !isRecord(document, each.range.start));
});

function readBlocks({ children }: Parents, found: (Listing | undefined)[]): void {
  const linesAt = (at: number): Entry[] => {
    const node = children[at];
    return node?.type === 'paragraph' ? readLines(node) : [];
  };
  for (let at = 0; at < children.length; at++) {
    const node = children[at] as Nodes;
    const before = children.slice(Math.max(0, at - 2), at).reverse();
    if (node.type === 'table') found.push(readTable(node, before));
    if (node.type === 'list') found.push(readList(node, before));
    // Paragraphs that define one name after another are a list in all but markup.
    const runs = [linesAt(at)];
    if (runs[0]?.length === 0) continue;
    for (let more = linesAt(at + 1); more.length > 0; more = linesAt(++at + 1)) runs.push(more);
    const range = { start: rangeOf(node).start, end: rangeOf(children[at] as Nodes).end };
    found.push(listingOf(runs.flat(), range, before));
  }
}
