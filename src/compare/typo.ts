import { typoDistance } from '../base/nearest.ts';
import { allPassagesOf } from '../markdown/html-passages.ts';
import { derived, type Document } from '../model/document.ts';
import { english } from '../source/english.ts';
import { wordsIn } from './tokens.ts';

const NEGATING = /^(un|in|im|il|ir|non|dis|a)$/;

/** Whether one word is the other with a prefix that turns it round, as "valid" and "invalid". */
export function isOpposite(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const prefix = long.slice(0, long.length - short.length);
  if (short.length < 4 || !long.endsWith(short) || !NEGATING.test(prefix)) return false;
  return prefix !== 'a' || /^(sym|sync|typ|period)/.test(short);
}

/** Tells whether putting one word in the place of another only mends its spelling. */
export type TypoTest = (before: string, after: string) => boolean;

const vocabularyOf = derived(
  (document) => new Set(allPassagesOf(document).flatMap((passage) => wordsIn(passage.text))),
);

const undoubled = (word: string): string => word.replace(/(.)\1+/gu, '$1');
const letters = (word: string): string => [...word].sort().join('');

/** A typo is no word, and lies a slip or two from a word of English or a term that the old text had. */
export function typoTest(oldText: Document, newText: Document): TypoTest {
  return (before, after) => {
    if (/^an?$/.test(before) && /^an?$/.test(after)) return true;
    const length = Math.max(before.length, after.length);
    if (length < 3 || length > 40 || isOpposite(before, after)) return false;
    const edits = typoDistance(before, after);
    if (edits > (length < 7 ? 1 : 2) || english().has(before)) return false;
    if (!english().has(after) && !vocabularyOf(oldText).has(after)) return false;
    if (undoubled(before) === undoubled(after) || before === after.replaceAll("'", '')) return true;
    // Short terms lie close together, as "sha" and "she" do, and one that is still in use is no typo.
    const swapped = edits === 1 && letters(before) === letters(after);
    if (length < 5) return english().has(after) && (swapped || (length === 4 && before.length === 3));
    return swapped || (english().has(after) && length > 7) || !vocabularyOf(newText).has(before);
  };
}
