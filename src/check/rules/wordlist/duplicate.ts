import { parseWordlist, wordKey } from '../../../source/wordlist.ts';
import { defineRule } from '../../rule.ts';
import { listing } from './example.ts';

export const duplicate = defineRule({
  id: 'wordlist/duplicate',
  why: 'A repeated entry keeps a word accepted after someone has removed it. Under `strict`, the same word in another letter case is a repeat too.',
  examples: {
    wrong: [listing('Ask Zorblat.', 'Zorblat', 'Zorblat')],
    right: [listing('Ask Zorblat.', 'Zorblat')],
  },
  checkProject({ wordlist, config }, report) {
    if (!wordlist) return;
    const { path, text } = wordlist;
    // A list that is shared with aspell needs each letter case.
    const keyOf = config.preset === 'strict' ? wordKey : String;
    for (const [first, ...repeats] of Map.groupBy(parseWordlist(text), ({ word }) => keyOf(word)).values()) {
      for (const entry of repeats) {
        const alone = text[entry.start - 1] === '\n' && (text[entry.end] ?? '\n') === '\n';
        report(path, entry, `"${entry.word}" is already in the list.`, {
          related: first && { label: 'first listed at', range: first },
          fix: alone ? { start: entry.start - 1, end: entry.end, text: '' } : undefined,
        });
      }
    }
  },
});
