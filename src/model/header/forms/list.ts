import { rangeOf } from '../../../base/range.ts';
import { textOf } from '../../../markdown/tree.ts';
import { entryFinder, keyLines, startsWithKey, type HeaderForm } from '../form.ts';

export const list: HeaderForm = {
  name: 'a list',
  example: '- **Status:** Final\n- **Authors:**\n  - The editors\n  - The reviewers',
  read(block, text) {
    if (block.type !== 'list') return [];
    const items = block.children.map((item) => textOf(item).replace(/:\n/, ': ').replaceAll('\n', ', '));
    const find = entryFinder(rangeOf(block), text, 'lines');
    return items.every(startsWithKey) ? keyLines(items.join('\n'), find) : [];
  },
};
