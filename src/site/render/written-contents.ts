import type { Nodes } from 'mdast';
import { sectionName } from '../../markdown/headings.ts';
import { nodesOf, textOf } from '../../markdown/tree.ts';
import { element, words } from './elements.ts';

/** Folds a table of contents that the text spells out, since the page has its own beside it. */
export function withContentsFolded(blocks: Nodes[]): Nodes[] {
  return blocks.map((block, at) => {
    const heading = blocks[at - 1];
    if (block.type !== 'list' || heading?.type !== 'heading') return block;
    const links = /^((table of )?contents|toc)$/.test(sectionName(textOf(heading)))
      ? nodesOf(block, 'link')
      : [];
    if (links.length === 0 || links.some(({ url }) => !url.startsWith('#'))) return block;
    return element('details', 'written-contents', [element('summary', '', [words('Show the list')]), block]);
  });
}
