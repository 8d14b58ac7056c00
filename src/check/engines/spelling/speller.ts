import { digest, Store } from '../../../source/cache.ts';
import { Dictionary, type DictionaryChoice } from './dictionary.ts';
import { judge, type Doubt } from './judge.ts';
import type { Words } from './words.ts';

/** A word that no dictionary knows. The wordlist has its say later, so that changing it costs nothing. */
export interface UnknownWord extends Omit<Doubt, 'at'> {
  /** The identifier or possessive that it is part of. */
  token?: string;
  /** Start and end of each use, in turn. */
  offsets: number[];
}

/** Judges each distinct word once, and loads no dictionary for words that it has met before. */
export class Speller {
  readonly #cache: string | undefined;
  readonly #choice: DictionaryChoice;
  #verdicts: Store<Doubt[]> | undefined;
  #dictionary: Promise<Dictionary> | undefined;

  constructor(cache: string | undefined, choice: DictionaryChoice) {
    this.#cache = cache;
    this.#choice = choice;
  }

  async findUnknown({ distinct, uses }: Words): Promise<UnknownWord[]> {
    const verdicts = (this.#verdicts ??= new Store(
      this.#cache,
      `words-${digest(JSON.stringify(this.#choice)).slice(0, 8)}`,
    ));
    const doubted = new Map<number, { at: number; unknown: UnknownWord }[]>();
    for (const [index, token] of distinct.entries()) {
      const doubts =
        verdicts.get(token) ??
        verdicts.set(
          token,
          await judge(token, await (this.#dictionary ??= Dictionary.open(this.#choice, this.#cache))),
        );
      const found = doubts.map(({ at, ...doubt }) => ({
        at,
        unknown: { ...doubt, token: token === doubt.word ? undefined : token, offsets: [] },
      }));
      if (found.length > 0) doubted.set(index, found);
    }
    for (let use = 0; doubted.size > 0 && use < uses.length; use += 3) {
      const [index = 0, start = 0, end = 0] = [uses[use], uses[use + 1], uses[use + 2]];
      // Markup inside a word makes its source longer; all of it is then marked.
      const plain = end - start === distinct[index]?.length;
      for (const { at, unknown } of doubted.get(index) ?? []) {
        unknown.offsets.push(plain ? start + at : start, plain ? start + at + unknown.word.length : end);
      }
    }
    return [...doubted.values()].flat().map(({ unknown }) => unknown);
  }

  save(): void {
    this.#verdicts?.save({ keepUnused: true });
  }
}
