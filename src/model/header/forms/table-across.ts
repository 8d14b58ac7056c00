import { rangeOf } from '../../../base/range.ts';
import { nodesOf, oneLine, textOf } from '../../../markdown/tree.ts';
import { KNOWN_KEYS, normalKey } from '../entry.ts';
import { entryFinder, type HeaderForm } from '../form.ts';

export const tableAcross: HeaderForm = {
  name: 'a table with the keys in its first row',
  example: '| Status | Revision |\n| --- | --- |\n| Final | r5 |',
  read(block, text) {
    const [head, row, more] = block.type === 'table' ? block.children : [];
    if (!head || !row || more) return [];
    const keys = head.children.map((cell) => oneLine(textOf(cell)));
    // A changelog or an index of specs may have one row, too.
    const listing =
      keys.some((key) => /^(changes?|comments?|notes?|description|supported)$/i.test(key)) ||
      nodesOf(row.children[0] ?? row, 'link').some(({ url }) => !url.includes(':'));
    if (listing || keys.filter((key) => KNOWN_KEYS.has(normalKey(key))).length < 2) return [];
    const findKey = entryFinder(rangeOf(head), text, 'table');
    return keys.map((key, at) => {
      const cell = row.children[at];
      const { values } = entryFinder(
        rangeOf(cell ?? row),
        text,
        'table',
      )('', cell ? oneLine(textOf(cell)) : '');
      return { ...findKey(key, ''), values };
    });
  },
};
