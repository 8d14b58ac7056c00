import type { CSpellSettings, SpellingDictionaryCollection } from 'cspell-lib';
import { loadEnglish, type English } from './english.ts';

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

/** cspell's dictionaries. All but the English ones load only when a word gets as far as them. */
export class Dictionary {
  /** The first is the one that suggestions come from. */
  readonly english: English[];
  readonly #settings: CSpellSettings;
  #others: Promise<SpellingDictionaryCollection> | undefined;
  #corrections: Map<string, string> | undefined;

  static async open(
    { language = 'en,en-GB', names }: DictionaryChoice,
    cache: string | undefined,
  ): Promise<Dictionary> {
    const cspell = await import('cspell-lib');
    const chosen = cspell.mergeSettings(await cspell.getDefaultBundledSettingsAsync(), { language });
    const settings = cspell.combineTextAndLanguageSettings(chosen, '', 'markdown');
    const dropped = [...TECHNICAL.filter((name) => !names.includes(name.slice(1))), ...names];
    const used = [...(settings.dictionaries ?? []), ...TECHNICAL, ...names].filter(
      (name) => !name.startsWith('!') && !dropped.includes(`!${name}`),
    );
    const english = ENGLISH.filter((name) => used.includes(name)).flatMap((name) => {
      const definition = settings.dictionaryDefinitions?.find((each) => each.name === name);
      return definition?.path ? loadEnglish({ ...definition, path: definition.path }, cache) : [];
    });
    const others = used.filter((name) => !ENGLISH.includes(name) && !MISSPELLINGS.test(name));
    return new Dictionary(await Promise.all(english), { ...settings, dictionaries: others });
  }

  private constructor(english: English[], settings: CSpellSettings) {
    this.english = english;
    this.#settings = settings;
  }

  async has(word: string): Promise<boolean> {
    const [first, second] = this.english;
    if (first?.has(word)) return true;
    // The wider lists hold some plain mistakes, such as "informations".
    if (this.correctionOf(word)) return false;
    if (second?.has(word)) return true;
    this.#others ??= import('cspell-lib').then(({ getDictionary }) => getDictionary(this.#settings));
    return (await this.#others).has(word);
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
