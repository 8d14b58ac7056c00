import { compareWords, sortWordlist, wordGroups } from '../../../source/wordlist.ts';
import { defineRule } from '../../rule.ts';
import { listing } from './example.ts';

export const order = defineRule({
  id: 'wordlist/order',
  why: 'In an ordered list a word is easy to find, and two pull requests seldom add to the same line. Letter case does not count, and a blank line starts a new group.',
  examples: {
    wrong: [listing('Ask Zorblat or Quendor.', 'Zorblat', 'Quendor')],
    right: [listing('Ask Zorblat or Quendor.', 'Quendor', 'Zorblat')],
  },
  checkProject({ wordlist }, report) {
    if (!wordlist) return;
    const { path, text } = wordlist;
    const pairs = wordGroups(text).flatMap((entries) =>
      entries.slice(1).map((entry, at) => ({ entry, above: entries[at] ?? entry })),
    );
    const [first, ...others] = pairs.filter(({ entry, above }) => compareWords(above.word, entry.word) > 0);
    if (!first) return;
    const more = others.length > 0 ? `, and ${others.length} more are out of order` : '';
    report(path, first.entry, `"${first.entry.word}" belongs before "${first.above.word}"${more}.`, {
      fix: { start: 0, end: text.length, text: sortWordlist(text) },
    });
  },
});
