import { rangeOf } from '../../../base/range.ts';
import { passagesOf } from '../../../markdown/passages.ts';
import { defineRule } from '../../rule.ts';

export const table = defineRule({
  id: 'markup/table',
  why: 'A table whose header and row of dashes differ in length, or that a blank line cuts in two, is shown as a paragraph full of bars.',
  examples: {
    wrong: [
      '| Name | Unit |\n| --- |\n| delay | s |',
      '| Name | Unit |\n| --- | --- |\n| delay | s |\n\n| size | kB |',
    ],
    right: ['| Name | Unit |\n| --- | --- |\n| delay | s |'],
  },
  check(document, report) {
    const blocks = document.tree.children;
    const afterTable = new Set(blocks.filter((_, at) => blocks[at - 1]?.type === 'table'));
    for (const { prose, node, locate } of passagesOf(document)) {
      if (node.type !== 'paragraph' || !prose.includes('|')) continue;
      const [first = '', ...rest] = prose.split('\n');
      const at = rest.findIndex(
        (line, above) =>
          /^[ |:-]+$/.test(line) &&
          /\|/.test(line) &&
          line.includes('--') &&
          (rest[above - 1] ?? first).includes('|'),
      );
      if (at >= 0) {
        const index = [first, ...rest.slice(0, at)].join('\n').length + 1;
        report(
          locate(index, index + (rest[at]?.length ?? 0)),
          'This is not shown as a table. Give this row as many cells as the header has.',
        );
      } else if (afterTable.has(node) && /^\|.*\|.*\|$/.test(first.trim())) {
        report(
          { start: rangeOf(node).start, end: locate(0, first.length).end },
          'This row is not part of the table above. Remove the blank line between them.',
        );
      }
    }
  },
});
