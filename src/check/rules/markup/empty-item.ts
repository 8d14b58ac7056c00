import { rangeOf } from '../../../model/range.ts';
import { nodesOf } from '../../../model/tree.ts';
import { defineRule } from '../../rule.ts';

export const emptyItem = defineRule({
  id: 'markup/empty-item',
  why: 'A bullet with nothing after it was meant to hold something, or to be deleted.',
  examples: { wrong: ['- Clocks drift.\n-'], right: ['- Clocks drift.'] },
  check({ tree }, report) {
    for (const item of nodesOf(tree, 'listItem')) {
      const { start } = rangeOf(item);
      if (item.children.length === 0)
        report({ start, end: start + 1 }, 'This list item is empty. Fill it in, or remove it.');
    }
  },
});
