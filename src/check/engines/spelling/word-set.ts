import { wordKey } from '../../../source/wordlist.ts';

/** The entries of word lists, in cspell's syntax: `!word` is forbidden, and `*` or `+` marks a part of a compound. */
export class WordSet {
  /** Each forbidden word, with the one to write instead. */
  readonly forbidden = new Map<string, string | undefined>();
  readonly #words = new Set<string>();
  readonly #compounds: string[] = [];
  #hasCompound: ((word: string) => boolean) | undefined;

  static async of(entries: Iterable<string>): Promise<WordSet> {
    const set = new WordSet();
    for (const entry of entries) set.#add(wordKey(entry));
    if (set.#compounds.length > 0) {
      const { createSpellingDictionary } = await import('cspell-dictionary');
      const dictionary = createSpellingDictionary(set.#compounds, 'compounds', 'compounds');
      set.#hasCompound = (word) => dictionary.has(word);
    }
    return set;
  }

  #add(entry: string): void {
    if (entry.startsWith('!')) {
      const [word = '', better] = entry.slice(1).split(/\s*(?:->|:|,)\s*/);
      this.forbidden.set(word, better);
    } else if (/^[a-z]+$/.test(entry)) this.#words.add(entry);
    else if (/^[*+]\p{L}+[*+]?$|^\p{L}+\+$/u.test(entry)) this.#compounds.push(entry);
    else {
      if (/^\p{L}+\*$/u.test(entry)) this.#compounds.push(entry);
      for (const word of [entry, ...entry.split(/[\s./*+~=,;-]+/)]) this.#words.add(word);
    }
  }

  /** In any letter case; also a part of a hyphenated entry, and a plural or possessive. */
  has(word: string): boolean {
    const key = wordKey(word);
    return (
      this.#words.has(key) || this.#words.has(key.replace(/'s$|(?<!s)s$/, '')) || !!this.#hasCompound?.(key)
    );
  }
}
