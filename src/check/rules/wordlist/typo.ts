import { parseWordlist, wordKey } from '../../../source/wordlist.ts';
import { defineRule } from '../../rule.ts';
import { listing } from './example.ts';

/** The spellings that a doubled, swapped or dropped letter makes of a word. Endings are left alone: they inflect. */
function slipsOf(word: string): string[] {
  return [...word].slice(1, -2).flatMap((letter, index) => {
    const [before, after] = [word.slice(0, index + 1), word.slice(index + 2)];
    // "ou" and "ll" before an ending are British.
    const british = /^(ur|ll?(ed|ing|er)$)/.test(letter + after);
    const dropped = !british && (after.startsWith(letter) || word.length > 8);
    return [before + after.charAt(0) + letter + after.slice(1), ...(dropped ? [before + after] : [])];
  });
}

export const typo = defineRule({
  id: 'wordlist/typo',
  why: 'Two entries that differ by one slip usually mean that a typo was added to the list instead of being mended.',
  examples: {
    wrong: [listing('Ask Zorbblat, then Zorblat, then Zorblat.', 'Zorbblat', 'Zorblat')],
    right: [listing('Ask one Zorblat or two Zorblats.', 'Zorblat', 'Zorblats')],
  },
  checkProject({ wordlist, catalog }, report) {
    if (!wordlist) return;
    const entries = new Map(
      parseWordlist(wordlist.text)
        .toReversed()
        .map((entry) => [wordKey(entry.word), entry]),
    );
    let all: string | undefined;
    const uses = (key: string): number =>
      (all ??= wordKey(catalog.pages.map(({ source }) => source.text).join('\n'))).split(key).length;
    const seen = new Set<string>();
    for (const [key, entry] of entries) {
      for (const slip of /^\p{L}{6,40}$/u.test(key) ? slipsOf(key) : []) {
        const other = entries.get(slip);
        if (!other || slip === key || seen.has(`${slip} ${key}`)) continue;
        seen.add(`${key} ${slip}`);
        // The rarer one is the likelier typo.
        const [wrong, right] = uses(key) < uses(slip) ? [entry, other] : [other, entry];
        const related = { label: `"${right.word}" is listed at`, range: right };
        report(
          wordlist.path,
          wrong,
          `"${wrong.word}" looks like a typo of "${right.word}". Mend the text that uses it, and remove it.`,
          { related },
        );
      }
    }
  },
});
