import type { Element, Root as HastRoot } from 'hast';
import type { Html, List, ListItem, Nodes, Root, Table, TableRow } from 'mdast';
import { defaultHandlers, toHast, type Handlers } from 'mdast-util-to-hast';
import { withHeadingIds } from '../../markdown/headings.ts';
import type { Document } from '../../model/document.ts';
import { isSiteElement } from './elements.ts';
import { markupTags, sanitizeRawHtml, showOtherTags } from './raw-html.ts';

const looseLists = new WeakMap<List, boolean>();

// The library's own handlers search the parent once per child, which is quadratic; these hand it the answer.
const LINEAR: Handlers = {
  listItem(state, node: ListItem, parent) {
    const list = parent as List;
    if (!looseLists.has(list))
      looseLists.set(list, !!list.spread || list.children.some((item) => item.spread));
    return defaultHandlers.listItem(state, node, { ...list, spread: looseLists.get(list), children: [] });
  },
  tableRow(state, node: TableRow, parent) {
    const table = parent as Table;
    return defaultHandlers.tableRow(state, node, { ...table, children: table.children.slice(0, 1) });
  },
};

/** HTML's tree for some blocks of `document`, with nothing in it that can run. */
export async function safeTreeOf(
  blocks: Nodes[],
  document: Document,
  tags = markupTags(document),
): Promise<HastRoot> {
  let hasMarkup = false;
  const handlers: Handlers = {
    ...LINEAR,
    emphasis(state, node) {
      if (!isSiteElement(node)) return defaultHandlers.emphasis(state, node);
      const { tagName, properties, verbatim, after } = node.element;
      const element: Element = { type: 'element', tagName, properties, children: state.all(node) };
      return verbatim || after ? Object.assign(element, { data: { verbatim, after } }) : element;
    },
    html(_, node: Html, parent) {
      const value = withHeadingIds(node);
      if (/^<!--(?:(?!-->)[^])*-->\s*$/.test(value)) return undefined;
      const shown = showOtherTags(value, tags);
      if (!shown.includes('<') && !value.includes('&')) {
        const text = { type: 'text', value } as const;
        return parent?.type === 'root'
          ? { type: 'element', tagName: 'p', properties: {}, children: [text] }
          : text;
      }
      hasMarkup = true;
      return { type: 'raw', value: shown };
    },
  };
  const root = { type: 'root', children: blocks } as Root;
  const tree = toHast(root, { handlers, footnoteLabelProperties: {} }) as HastRoot;
  if (!hasMarkup) return tree;
  return sanitizeRawHtml(tree).catch((error) => {
    // HTML that is nested past all reason is shown as typed.
    if (error instanceof RangeError && tags.size > 0) return safeTreeOf(blocks, document, new Set());
    throw error;
  });
}
