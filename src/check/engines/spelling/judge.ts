import { typoDistance } from '../../../base/nearest.ts';
import type { Dictionary } from './dictionary.ts';
import { oneEditFrom } from './one-edit.ts';

/** The part of a token that no dictionary knows: all of it, or one word of an identifier. */
export interface Doubt {
  word: string;
  /** Where it starts in the token. */
  at: number;
  suggestion?: string;
}

const PART = /\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}'’]+|\p{Lu}/gu;
const HEX = /^(0x\w*|[\da-f]{6,}|[\dA-F]{6,})$/;
const KEYWORD = /^(must|shall|should|required|recommended|optional)$/;
const ROMAN = /^[ivx]+$/i;

// Three letters are an abbreviation far more often than a typo, unless they are one slip from these.
const SHORT = 'the and for not are was has can may any all but its one two use new you how key'.split(' ');

/** What is doubtful in one token of prose. */
export async function judge(token: string, dictionary: Dictionary): Promise<Doubt[]> {
  // The dictionaries are English, and say nothing of other scripts.
  if (HEX.test(token) || ROMAN.test(token) || /[^\p{Script=Latin}\p{M}\d_'’]/u.test(token)) return [];
  const stem = token.replace(/['’]s$/i, '');
  const parts = [...stem.matchAll(PART)];
  const identifier = parts.length > 1 || /[\d_]/.test(stem);
  const doubts: Doubt[] = [];
  for (const { 0: word, index: at } of parts) {
    const doubt = await judgeWord(word, dictionary);
    // A name in code style is full of short forms, so it is doubted only where it looks like a slip.
    const slip = doubt?.suggestion && (word.length > 6 || (word.length > 4 && dictionary.correctionOf(word)));
    if (doubt && (!identifier || slip)) doubts.push({ word, at, ...doubt });
  }
  return doubts.length > 0 && identifier && (await dictionary.has(stem)) ? [] : doubts;
}

async function judgeWord(
  written: string,
  dictionary: Dictionary,
): Promise<{ suggestion?: string } | undefined> {
  const word = written
    .normalize()
    .replaceAll('’', "'")
    .replace(/(?<=\p{Lu}{2})(s|'\p{Ll}+)$/u, '');
  const lower = word.toLowerCase();
  const capitals = word === word.toUpperCase();
  if (word.length < (capitals ? 4 : 3) || (await dictionary.has(word))) return undefined;
  const guess = word.length === 3 ? guessShort(lower) : guessLong(lower, dictionary);
  if (!guess) return word.length === 3 ? undefined : {};
  // Capitals are mostly a name or an acronym, and "SLOAD" is no slip for "LOAD".
  if (capitals)
    return KEYWORD.test(guess) || dictionary.correctionOf(lower) ? { suggestion: guess.toUpperCase() } : {};
  return { suggestion: word === lower ? guess : guess.charAt(0).toUpperCase() + guess.slice(1) };
}

function guessShort(word: string): string | undefined {
  const letters = (each: string): string => [...each].sort().join('');
  const near = SHORT.filter((each) => typoDistance(word, each) === 1);
  return (
    near.find((each) => letters(each) === letters(word)) ??
    near.find((each) => /^(the|and|for|not)$/.test(each))
  );
}

function guessLong(word: string, dictionary: Dictionary): string | undefined {
  const known = dictionary.correctionOf(word);
  if (known || word.length > 30) return known;
  return oneEditFrom(word).find((candidate) => dictionary.english[0]?.hasExactly(candidate));
}
