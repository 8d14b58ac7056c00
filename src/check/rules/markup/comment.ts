import { passagesOf } from '../../../markdown/passages.ts';
import { rangeOf } from '../../../base/range.ts';
import { defineRule } from '../../rule.ts';

export const comment = defineRule({
  id: 'markup/comment',
  why: 'A comment that is not closed hides the rest of the file, and a malformed one is shown to readers.',
  examples: {
    wrong: ['<!-- Ask about the delay.', 'Wait a second.\n[//]: # (Ask about the delay.)'],
    right: ['<!-- Ask about the delay. -->\n\nWait a second.'],
  },
  check(document, report) {
    for (const { node } of document.html) {
      const at = node.value.lastIndexOf('<!--');
      if (at < 0 || node.value.includes('-->', at + 2)) continue;
      const start = document.text.lastIndexOf('<!--', rangeOf(node).end);
      report(
        { start, end: start + 4 },
        'This comment is never closed, so it hides what follows. End it with "-->".',
      );
    }
    for (const { prose, locate } of passagesOf(document)) {
      const shown = /^\[(\/\/|comment)\]:|<!--/m.exec(prose);
      const range = shown && locate(shown.index, shown.index + shown[0].length);
      if (!range || /[\\&]/.test(document.text.slice(Math.max(0, range.start - 1), range.start + 1)))
        continue;
      report(
        range,
        'This comment is malformed, so readers see it. Write it as <!-- … --> within one paragraph.',
      );
    }
  },
});
