import { passagesOf } from '../../../markdown/passages.ts';
import { contains, lastAtOrBefore, rangeOf } from '../../../base/range.ts';
import { defineRule } from '../../rule.ts';
import { spacedEmphasis } from '../style/suspects.ts';

const MARKER = /(?<=^|\s)\*\*(?=\p{L}{2})|(?<=\p{L}{2}[.:,]?)\*\*(?=$|[.:,]|\s\p{L})/gu;

export const strayEmphasis = defineRule({
  id: 'markup/stray-emphasis',
  why: 'Bold text that is not closed, or whose closing marker touches the next word, is shown with its asterisks.',
  examples: {
    wrong: ['**Note:**Clocks drift.', 'This is **urgent.'],
    right: ['**Note:** Clocks drift by 2**8 ms.'],
  },
  check(document, report) {
    const marked = passagesOf(document).filter(({ prose }) => prose.includes('**'));
    // style/MD037 reports those.
    const spaced = marked.length > 0 ? spacedEmphasis(document) : [];
    const hasNote = marked.some(({ prose }) => /^\*\*\s/.test(prose));
    for (const { prose, locate, node } of marked) {
      const index = prose.search(MARKER);
      if (
        index < 0 ||
        contains(rangeOf(node), spaced[lastAtOrBefore(spaced, rangeOf(node).end, Number)] ?? -1)
      )
        continue;
      // One pair of asterisks may also point to a note that starts with them.
      if (prose[index - 1]?.trim() && hasNote) continue;
      const range = locate(index, index + 2);
      if (document.text.slice(range.start, range.end) !== '**' || document.text[range.start - 1] === '\\')
        continue;
      report(
        range,
        'These asterisks are shown as they are. Close the bold text, with a space after it, or escape them.',
      );
    }
  },
});
