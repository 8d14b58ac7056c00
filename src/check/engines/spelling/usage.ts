import type { Spelling } from './speller.ts';

/** How the whole repository uses words. Each index is made when it is first asked for. */
export class Usage {
  readonly #files: Spelling[];
  #names: Set<string> | undefined;
  #unknown: Map<string, number> | undefined;
  #known: Set<string> | undefined;
  #byInitial: Map<string | undefined, string[]> | undefined;

  constructor(files: Spelling[]) {
    this.#files = files;
  }

  /** Whether its code or its headers define the word, or the word's singular. */
  isName(word: string): boolean {
    this.#names ??= this.#union(({ names }) => names);
    const lower = word.toLowerCase();
    return this.#names.has(lower) || this.#names.has(lower.replace(/s$/, ''));
  }

  /** How often an unknown word stands in its prose, in any letter case. */
  uses(word: string): number {
    return this.#counts().get(word.toLowerCase()) ?? 0;
  }

  /** Whether its prose has a word of the dictionaries, given in lower case. */
  knows(word: string): boolean {
    return this.#vocabulary().has(word);
  }

  /** The words of its prose, known or not, that start with a letter. */
  wordsFrom(initial: string): string[] {
    this.#byInitial ??= Map.groupBy([...this.#vocabulary(), ...this.#counts().keys()], (word) => word[0]);
    return this.#byInitial.get(initial) ?? [];
  }

  #vocabulary(): Set<string> {
    return (this.#known ??= this.#union(({ vocabulary }) => vocabulary));
  }

  #counts(): Map<string, number> {
    if (this.#unknown) return this.#unknown;
    const counts = new Map<string, number>();
    for (const { word, offsets } of this.#files.flatMap(({ unknown }) => unknown))
      counts.set(word.toLowerCase(), (counts.get(word.toLowerCase()) ?? 0) + offsets.length / 2);
    return (this.#unknown = counts);
  }

  #union(listOf: (file: Spelling) => string): Set<string> {
    const words = new Set<string>();
    for (const file of this.#files) for (const word of listOf(file).split(' ')) words.add(word);
    return words;
  }
}
