import type { Range } from '../../../base/range.ts';
import type { Page } from '../../../model/page.ts';
import { wordKey } from '../../../source/wordlist.ts';
import { PART } from './judge.ts';
import type { WordSet } from './word-set.ts';
import { wordsOf } from './words.ts';

/** Each use of a forbidden word: alone, or as any part of a compound or an identifier. */
export function forbiddenUses(
  page: Page,
  forbidden: WordSet['forbidden'],
): { word: string; range: Range; better?: string }[] {
  const text = forbidden.size > 0 ? wordKey(page.source.text) : '';
  if (!forbidden.keys().some((word) => word && text.includes(word))) return [];
  const { distinct, uses } = wordsOf(page.document);
  const found = distinct.map((token) => {
    const parts = [...token.replace(/['’]s$/, '').matchAll(PART)].slice(0, 12);
    const runs = parts.flatMap((first, at) =>
      parts
        .slice(at)
        .map((last) => ({ at: first.index, word: token.slice(first.index, last.index + last[0].length) })),
    );
    return [{ at: 0, word: token }, ...runs].find(({ word }) => forbidden.has(wordKey(word)));
  });
  return [...uses].flatMap((index, use) => {
    const { at = 0, word } = (use % 3 === 0 && found[index]) || {};
    if (!word) return [];
    const start = (uses[use + 1] ?? 0) + at;
    return { word, range: { start, end: start + word.length }, better: forbidden.get(wordKey(word)) };
  });
}
