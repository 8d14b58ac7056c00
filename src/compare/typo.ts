import { typoDistance } from '../base/nearest.ts';

const NEGATING = /^(un|in|im|il|ir|non|dis|a)$/;

/** Whether one word is the other with a prefix that turns it round, as "valid" and "invalid". */
export function isOpposite(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const prefix = long.slice(0, long.length - short.length);
  if (short.length < 4 || !long.endsWith(short) || !NEGATING.test(prefix)) return false;
  return prefix !== 'a' || /^(sym|sync|typ|period)/.test(short);
}

const undoubled = (word: string): string => word.replace(/(.)\1+/gu, '$1');
const letters = (word: string): string => [...word].sort().join('');

/**
 * Whether `after` mends the spelling of `before`. With no dictionary at hand, a word that the new text
 * still uses counts as a real one, and so does a short word that changes a letter ("ping", "pong").
 */
export function isMendedTypo(before: string, after: string, stillUsed: (word: string) => boolean): boolean {
  if (/^an?$/.test(before) && /^an?$/.test(after)) return true;
  if (before.replaceAll("'", '') === after.replaceAll("'", '')) return true;
  const length = Math.max(before.length, after.length);
  if (length < 3 || length > 40 || isOpposite(before, after)) return false;
  const edits = typoDistance(before, after);
  if (edits > 2) return false;
  if (undoubled(before) === undoubled(after) || (edits === 1 && letters(before) === letters(after)))
    return true;
  if (stillUsed(before)) return false;
  if (edits === 2) return length >= 8 && before.slice(0, 3) === after.slice(0, 3);
  return before[0] === after[0] && length >= (before.length === after.length ? 5 : 4);
}
