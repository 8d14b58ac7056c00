import { typoDistance } from '../../../base/nearest.ts';
import { PREFIX } from './derivation.ts';
import type { UnknownWord } from './speller.ts';
import type { Usage } from './usage.ts';

/** A word that is written more often than this is meant. */
export const MOST_SLIPS = 3;

/** Past this many letters, two words are hardly ever one slip apart by chance. */
const LONG = 12;

const undoubled = (word: string): string => word.replace(/(.)\1/g, '$1');
const letters = (word: string): string => [...word].sort().join('');

/** A letter doubled or not, or two letters swapped, which seldom makes a new term. */
const isPlainSlip = (a: string, b: string): boolean =>
  undoubled(a) === undoubled(b) || letters(a) === letters(b);

/**
 * The word that was meant, if an unknown one looks like a typo and not like a term or a name. Words lie the
 * closer together the shorter they are, so a short one needs more evidence from the repository's own prose.
 */
export function likelyTypo({ word, guesses, kind }: UnknownWord, usage: Usage): string | undefined {
  const lower = word.toLowerCase();
  const first = (guesses.length > 1 && guesses.find((guess) => usage.knows(guess))) || guesses[0];
  // A capital may mark a name.
  const length = lower.length - (word === lower ? 0 : 2);
  if (word === word.toUpperCase()) return word.length > 4 || kind !== 'sure' ? first : undefined;
  if (kind === 'sure')
    return word === lower || length > 3 || isPlainSlip(lower, first ?? '') ? first : undefined;
  const most = word === lower && (kind !== 'derived' || length > LONG) ? MOST_SLIPS : 1;
  if (usage.uses(word) > most || /[^a-z]/.test(lower)) return undefined;
  if (kind === 'derived') return word.length > 7 ? slipDespiteForm(lower, guesses, usage) : undefined;

  // A short term is often a word with a letter before or after it, as "vbytes" is.
  const slips = guesses.filter((guess) => length > 7 || !lower.includes(guess) || isPlainSlip(lower, guess));
  const [prefix = ''] = PREFIX.exec(lower) ?? [];
  const stem = length - prefix.length > 8 && prefix && nearWord(lower.slice(prefix.length), 1, usage);
  return (
    (length > 4 ? slips.find((guess) => usage.knows(guess)) : undefined) ??
    slips.find((guess) => length > (isPlainSlip(lower, guess) ? 5 : 8)) ??
    (length > 6 ? nearWord(lower, 1, usage) : undefined) ??
    (length > 8 ? nearWord(lower, 2, usage) : undefined) ??
    (stem ? prefix + stem : undefined)
  );
}

/** A word of the repository that is so many edits away; a term counts if it is common and one edit away. */
function nearWord(word: string, edits: number, usage: Usage): string | undefined {
  const least = MOST_SLIPS * Math.max(1, usage.uses(word));
  return usage
    .wordsFrom(word.charAt(0))
    .find(
      (other) =>
        Math.abs(other.length - word.length) <= edits &&
        typoDistance(word, other) <= edits &&
        !word.startsWith(other) &&
        other !== `${word}s` &&
        (usage.knows(other) || (edits === 1 && usage.uses(other) > least)),
    );
}

/** A letter lost or gained inside a word of the repository, or lost at the end of a common term, can leave a regular form. */
function slipDespiteForm(word: string, guesses: string[], usage: Usage): string | undefined {
  const isInner = (guess: string): boolean =>
    guess.length !== word.length && guess.startsWith(word.slice(0, 2)) && guess.endsWith(word.slice(-2));
  return (
    guesses.find(
      (guess) => isInner(guess) && (usage.knows(guess) || (word.length > LONG && !/(es|ed|ing)$/.test(word))),
    ) ?? [...'abcfghiklmnoptuvwxz'].map((letter) => word + letter).find((term) => usage.uses(term) > 10)
  );
}
