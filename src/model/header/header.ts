import type { Blockquote, Heading, Root, Table } from 'mdast';
import { rangeOf, type Range } from '../../base/range.ts';
import { oneLine, textOf } from '../../markdown/tree.ts';
import { normalKey, type MetaEntry, type MetaValue } from './entry.ts';

/** The title and the metadata that stand in the Markdown itself. */
export interface Header {
  heading?: MetaValue;
  /** The quote or table that holds the entries. */
  block?: Range;
  entries: MetaEntry[];
}

const TELLING_KEYS = new Set(['version', 'status', 'number', 'slug']);

/** Reads the first heading, if it is a title, and a `> Version: 0.3` quote or two-column table under it. */
export function readHeader(tree: Root, text: string): Header {
  const top = tree.children.slice(0, 12).filter((node) => node.type !== 'html');
  const first = top.find((node) => node.type === 'heading');
  const title = first && isTitle(first) ? first : undefined;
  const heading = title && { text: oneLine(textOf(title)), range: rangeOf(title) };
  for (const node of top.slice(title ? top.indexOf(title) + 1 : 0)) {
    if (node.type === 'heading') break;
    const entries =
      node.type === 'blockquote' ? fromQuote(node, text) : node.type === 'table' ? fromTable(node, text) : [];
    if (entries.some((entry) => TELLING_KEYS.has(entry.key)))
      return { heading, block: rangeOf(node), entries };
  }
  return { heading, entries: [] };
}

function isTitle(heading: Heading): boolean {
  return heading.depth === 1 || /^\d+\/\S/.test(textOf(heading));
}

/** Finds each key and value, in order, in the source of one block. */
function entryMaker(
  block: Range,
  text: string,
  form: MetaEntry['form'],
): (key: string, value: string) => MetaEntry {
  const source = text.slice(block.start, block.end);
  let cursor = 0;
  const find = (needle: string): Range => {
    const at = source.slice(cursor, cursor + needle.length + 2000).indexOf(needle);
    const start = block.start + cursor + Math.max(at, 0);
    if (at >= 0) cursor += at + needle.length;
    return { start, end: block.start + cursor };
  };
  return (writtenKey, value) => {
    const keyRange = find(writtenKey);
    return {
      key: normalKey(writtenKey),
      writtenKey,
      keyRange,
      values: value ? [{ text: value, range: find(value) }] : [],
      shape: 'text',
      form,
    };
  };
}

function fromQuote(quote: Blockquote, text: string): MetaEntry[] {
  const make = entryMaker(rangeOf(quote), text, 'quote');
  const lines = textOf(quote).split(/\n(?=[A-Za-z][\w -]{0,30}:(?!\/))/);
  return lines.flatMap((line) => {
    const [, key, value = ''] = /^([A-Za-z][\w -]{0,30}):([^]*)$/.exec(line) ?? [];
    return key ? [make(key.trim(), oneLine(value))] : [];
  });
}

function fromTable(table: Table, text: string): MetaEntry[] {
  const rows = table.children.map((row) => row.children.map((cell) => oneLine(textOf(cell))));
  if (rows[0]?.length !== 2) return [];
  // The first row holds metadata too, unless it only names the columns.
  const [firstKey = '', firstValue = ''] = rows[0];
  const columns =
    /^(value|description|meaning|date|changes?|comments?|notes?|status|title|name|details?)?$/i.test(
      firstValue,
    );
  if (columns && TELLING_KEYS.has(normalKey(firstKey))) return [];
  const make = entryMaker(rangeOf(table), text, 'table');
  return rows
    .slice(columns ? 1 : 0)
    .flatMap(([key = '', value = '']) => (key ? [make(key.replace(/:$/, ''), value)] : []));
}
