import type { List, Nodes } from 'mdast';
import { sectionName } from '../../markdown/headings.ts';
import { nodesOf, oneLine, textOf } from '../../markdown/tree.ts';
import type { Document } from '../../model/document.ts';

/** An entry of a table of contents that a repository keeps of its files. `url` is as written. */
export interface Listed {
  label: string;
  url?: string;
  children: Listed[];
}

const CONTENTS = /^((table of )?contents|toc|(\w+ )?index)$/;

/** What a SUMMARY.md lists, or else a section called "Contents". The headings inside it make groups. */
export function listedContentsOf({ path, tree }: Document): Listed[] {
  const blocks = tree.children.filter((node, at) => at > 0 || node.type !== 'heading');
  const isSummary = /(^|\/)summary\.md$/i.test(path);
  const start = tree.children.findIndex(
    (node) => node.type === 'heading' && CONTENTS.test(sectionName(textOf(node))),
  );
  const opening = tree.children[start];
  if (!isSummary && opening?.type !== 'heading') return [];

  const defined = new Map(nodesOf(tree, 'definition').map(({ identifier, url }) => [identifier, url]));
  const linksIn = (node: Nodes): Listed[] =>
    nodesOf(node, 'link', 'linkReference').map((link) => ({
      label: oneLine(textOf(link)),
      url: link.type === 'link' ? link.url : defined.get(link.identifier),
      children: [],
    }));
  const itemsOf = (list: List): Listed[] =>
    list.children.flatMap(({ children: [lead, ...rest] }) => {
      const children = rest.flatMap((node) => (node.type === 'list' ? itemsOf(node) : []));
      return lead ? { ...(linksIn(lead)[0] ?? { label: oneLine(textOf(lead)) }), children } : [];
    });

  const listed: Listed[] = [];
  let group = listed;
  for (const block of isSummary ? blocks : tree.children.slice(start + 1)) {
    if (block.type === 'heading') {
      if (!isSummary && opening?.type === 'heading' && block.depth <= opening.depth) break;
      listed.push({ label: oneLine(textOf(block)), children: (group = []) });
    } else if (block.type === 'thematicBreak') group = listed;
    else if (block.type === 'list') group.push(...itemsOf(block));
    else if (block.type === 'table') group.push(...block.children.flatMap((row) => linksIn(row).slice(0, 1)));
    else if (isSummary) group.push(...linksIn(block));
  }
  const leadsOut = ({ url, children }: Listed): boolean =>
    (!!url && !url.startsWith('#')) || children.some(leadsOut);
  return listed.some(leadsOut) ? listed : [];
}
