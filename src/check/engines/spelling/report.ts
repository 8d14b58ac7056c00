import type { Page } from '../../../model/page.ts';
import { withinAny } from '../../../base/range.ts';
import { didYouMean, nearest } from '../../../base/nearest.ts';
import { parseWordlist, wordKey } from '../../../source/wordlist.ts';
import { problemOf, type Problem } from '../../finding.ts';
import type { Project } from '../../rule.ts';
import type { SpellingScope, SpellingSetup } from './cspell-config.ts';
import { exemptionsIn, scopesFor } from './exemptions.ts';
import type { UnknownWord } from './speller.ts';
import { wordsOf } from './words.ts';

const RULE = 'spelling/unknown-word';

/** Tells whether a word is one of `words`, a part of a hyphenated one, or the possessive or plural of either. */
function accepter(words: string[]): (word: string) => boolean {
  const keys = new Set(words.map(wordKey).flatMap((key) => [key, ...key.split(/[\s./*+-]+/)]));
  return (word) => {
    const key = wordKey(word);
    return keys.has(key) || keys.has(key.replace(/'s$|(?<!s)s$/, ''));
  };
}

/** Makes the function that reports a file's unknown words, less those that the repository accepts. */
export function spellingReporter(
  { wordlist, config }: Project,
  { scopes: all }: SpellingSetup,
): (file: { page: Page; unknown: UnknownWord[] }) => Problem[] {
  const listed = parseWordlist(wordlist?.text ?? '').map(({ word }) => word);
  const isListed = accepter(listed);
  const inScope = new Map(all.map((scope) => [scope, accepter(scope.words)]));
  const nearestListed = new Map<string, string | undefined>();
  const suggest = ({ word, suggestion }: UnknownWord): string | undefined => {
    if (!nearestListed.has(word))
      nearestListed.set(word, word.length > 4 ? nearest(word, listed, 1) : undefined);
    return /^\p{Lu}/u.test(word)
      ? (nearestListed.get(word) ?? suggestion)
      : (suggestion ?? nearestListed.get(word));
  };

  return ({ page, unknown }) => {
    const scopes = scopesFor(page.path, all);
    if (!scopes || (unknown.length === 0 && scopes.length === 0)) return [];
    const { words, ranges } = exemptionsIn(page.source.text, scopes);
    const accepters = [isListed, accepter(words), ...scopes.flatMap((scope) => inScope.get(scope) ?? [])];
    const shortest = scopes.findLast((scope) => scope.minWordLength)?.minWordLength ?? 0;
    const problems = unknown.flatMap((each) => {
      const { word, token = word, offsets } = each;
      if (word.length < shortest || accepters.some((accepts) => accepts(word) || accepts(token))) return [];
      const suggestion = suggest(each);
      const message = `"${word}" is not in the dictionary or in ${config.wordlist}.${didYouMean(suggestion)}`;
      return offsets.flatMap((start, at) =>
        at % 2 ? [] : problemOf(RULE, { start, end: offsets[at + 1] ?? start }, message, { suggestion }),
      );
    });
    const exempt = withinAny(ranges);
    return [...problems, ...flagged(page, scopes)].filter(({ range }) => !exempt(range.start));
  };
}

/** The uses of words that a cspell config forbids: "word", or "word->better". */
function flagged(page: Page, scopes: SpellingScope[]): Problem[] {
  const entries = scopes.flatMap((scope) => scope.flagWords).map((entry) => entry.split(/\s*(?:->|:|,)\s*/));
  const better = new Map(entries.map(([word = '', suggestion]) => [wordKey(word), suggestion]));
  const text = better.size > 0 ? wordKey(page.source.text) : '';
  if (![...better.keys()].some((word) => text.includes(word))) return [];
  const { distinct, uses } = wordsOf(page.document);
  return [...uses].flatMap((index, at) => {
    const word = at % 3 === 0 ? distinct[index] : undefined;
    if (!word || !better.has(wordKey(word))) return [];
    const range = { start: uses[at + 1] ?? 0, end: uses[at + 2] ?? 0 };
    return problemOf(RULE, range, `The cspell config forbids "${word}".`, {
      suggestion: better.get(wordKey(word)),
    });
  });
}
