import type { CSpellSettings, SpellingDictionaryCollection } from 'cspell-lib';

/** Which of cspell's bundled dictionaries a repository uses. */
export interface DictionaryChoice {
  /** Absent for American and British English together. */
  language?: string;
  /** Names to add, or with a leading "!" to drop. */
  names: string[];
}

const ENGLISH = ['en_us', 'en-gb'];
const MISSPELLINGS = /common-misspellings$/;

// Beside cspell's defaults. Its list of npm packages is dropped: too many typos are also a package.
const TECHNICAL = ['networking-terms', 'fullstack', '!npm', '!coding-compound-terms'];

/** cspell's dictionaries. Each is loaded when a word first gets as far as it, since most words stop at the first. */
export class Dictionary {
  readonly #settings: CSpellSettings;
  readonly #groups: string[][];
  readonly #loaded: Promise<SpellingDictionaryCollection>[] = [];
  #corrections: Map<string, string> | undefined;

  static async open({ language = 'en,en-GB', names }: DictionaryChoice): Promise<Dictionary> {
    const cspell = await import('cspell-lib');
    const chosen = cspell.mergeSettings(await cspell.getDefaultBundledSettingsAsync(), { language });
    const settings = cspell.combineTextAndLanguageSettings(chosen, '', 'markdown');
    const dropped = [...TECHNICAL.filter((name) => !names.includes(name.slice(1))), ...names];
    const all = [...(settings.dictionaries ?? []), ...TECHNICAL, ...names];
    return new Dictionary(
      settings,
      all.filter((name) => !name.startsWith('!') && !dropped.includes(`!${name}`)),
    );
  }

  private constructor(settings: CSpellSettings, names: string[]) {
    this.#settings = settings;
    const english = ENGLISH.filter((name) => names.includes(name)).map((name) => [name]);
    const others = names.filter((name) => !ENGLISH.includes(name) && !MISSPELLINGS.test(name));
    this.#groups = [...english.slice(0, 1), others, ...english.slice(1)];
  }

  #group(index: number): Promise<SpellingDictionaryCollection> {
    return (this.#loaded[index] ??= import('cspell-lib').then(({ getDictionary }) =>
      getDictionary({ ...this.#settings, dictionaries: this.#groups[index] }),
    ));
  }

  /** The first dictionary, from which suggestions come. */
  english(): Promise<SpellingDictionaryCollection> {
    return this.#group(0);
  }

  async has(word: string): Promise<boolean> {
    if ((await this.english()).has(word)) return true;
    // The wider lists hold some plain mistakes, such as "informations".
    if (this.correctionOf(word)) return false;
    for (let index = 1; index < this.#groups.length; index++)
      if ((await this.#group(index)).has(word)) return true;
    return false;
  }

  /** What a well-known misspelling stands for. The list is read as it is: as a dictionary it takes a second to load. */
  correctionOf(word: string): string | undefined {
    if (!this.#corrections) {
      const list = this.#settings.dictionaryDefinitions?.find(
        ({ name }) => name === 'en-common-misspellings',
      );
      const pairs = list && 'suggestWords' in list ? (list.suggestWords ?? []) : [];
      this.#corrections = new Map(pairs.map((pair) => pair.split(/->|:|,/, 2) as [string, string]));
    }
    return this.#corrections.get(word.toLowerCase())?.trim();
  }
}
