import type { RootContent } from 'mdast';
import type { Range } from '../../base/range.ts';
import { oneLine } from '../../markdown/tree.ts';
import { normalKey, type MetaEntry } from './entry.ts';

/** One way to write a header in Markdown. */
export interface HeaderForm {
  name: string;
  /** A test reads the status "Final" from it. */
  example: string;
  /** The entries of one block at the top of a file; none if the block has another form. */
  read(block: RootContent, text: string): MetaEntry[];
}

export type EntryFinder = (key: string, value: string | string[]) => MetaEntry;

/** Makes entries, and finds each key and value, in order, in the source of one block. */
export function entryFinder(block: Range, text: string, form: MetaEntry['form']): EntryFinder {
  const source = text.slice(block.start, block.end);
  let cursor = 0;
  const find = (needle: string): Range => {
    const at = source.slice(cursor, cursor + needle.length + 2000).indexOf(needle);
    const start = block.start + cursor + Math.max(at, 0);
    if (at >= 0) cursor += at + needle.length;
    return { start, end: block.start + cursor };
  };
  return (writtenKey, value) => ({
    key: normalKey(writtenKey),
    writtenKey,
    keyRange: find(writtenKey),
    values: [value].flat().flatMap((each) => (each ? { text: each, range: find(each) } : [])),
    shape: Array.isArray(value) ? 'list' : 'text',
    form,
  });
}

const KEY = String.raw`[ \t]*([A-Za-z][\w ()-]{0,30}):(?!/)`;
const KEY_LINE = new RegExp(`^${KEY}([^]*)$`);
const BEFORE_KEY = new RegExp(`\\n(?=${KEY.replace('(', '(?:')})`);

/** Lines of `Key: value`. A line with no key goes on with the value above it. */
export function keyLines(lines: string, find: EntryFinder): MetaEntry[] {
  return lines.split(BEFORE_KEY).flatMap((line) => {
    const [, key, value = ''] = KEY_LINE.exec(line) ?? [];
    return key ? [find(key.trim(), oneLine(value))] : [];
  });
}

export function startsWithKey(lines: string): boolean {
  return KEY_LINE.test(lines.trimStart());
}
