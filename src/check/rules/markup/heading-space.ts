import { rangeOf, withinAny } from '../../../base/range.ts';
import { nodesOf } from '../../../markdown/tree.ts';
import { defineRule } from '../../rule.ts';

const ODD_SPACE = /(?<=^[ >]{0,8}#{1,6})[\u00A0\u2000-\u200B\u202F\u3000]+ *(?=\S)/gm;

export const headingSpace = defineRule({
  id: 'markup/heading-space',
  why: 'Only a plain space after the hash signs makes a heading. A no-break space looks the same, and some keyboards type it there.',
  examples: { wrong: ['###\u00A0Timing'], right: ['### Timing\n\nText.'] },
  check({ text, tree }, report) {
    const found = /#\P{ASCII}/u.test(text) ? [...text.matchAll(ODD_SPACE)] : [];
    const isProse = withinAny(found.length > 0 ? nodesOf(tree, 'paragraph').map(rangeOf) : []);
    for (const { 0: space, index } of found.filter((each) => isProse(each.index)))
      report(
        { start: index, end: index + space.length },
        'This is not a plain space, so the line is no heading.',
        { fix: ' ' },
      );
  },
});
