import { fromHome } from './page.ts';

export interface Hit {
  url: string;
  title: string;
  /** Markup: Pagefind escapes the text and marks the matches. */
  excerpt: string;
}

export interface Result {
  score: number;
  data(): Promise<Omit<Hit, 'title'> & { content: string; meta: { title: string }; sub_results: Hit[] }>;
}

interface Instance {
  filters(): Promise<unknown>;
  /** `search_keywords` are the stems of the query's words. */
  search(query: string): Promise<{ results: Result[]; search_keywords?: string[] }>;
}

const folded = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '');

/** Where an index lacks a word, Pagefind answers with pages that hold only its first letters. Those are dropped. */
async function resultsOf(index: Instance, query: string): Promise<Result[]> {
  const { results, search_keywords: stems = [] } = await index.search(query);
  const best = await results[0]?.data();
  const text = folded(`${best?.meta.title} ${best?.content}`);
  // A stem may end in a letter that the word lacks, as "policy" gives "polici".
  const beginnings = stems.map((stem) => folded(stem).replace(/(?<=...)[ie]$/, ''));
  const holds = (words: string[]): boolean => words.every((word) => text.includes(word));
  return holds(beginnings) || holds(folded(query).split(/\s+/)) ? results : [];
}

/** Pagefind's module holds the stemmer of one language, so each language gets a copy of it. */
async function open(language: string, folders: string[]): Promise<Instance[]> {
  const { createInstance } = await import(/* @vite-ignore */ fromHome(`pagefind/pagefind.js?${language}`));
  const instanceAt = (basePath: string): Instance => {
    // It takes the language from the page, and from no option.
    const { lang } = document.documentElement;
    document.documentElement.lang = language;
    const instance = createInstance({ basePath, baseUrl: fromHome('') });
    document.documentElement.lang = lang;
    return instance;
  };
  const first = instanceAt(folders[0] ?? '');
  // Instances that load the stemmer at once would each replace the others' memory.
  await first.filters();
  return [first, ...folders.slice(1).map(instanceAt)];
}

/** Gives a function that searches every part of the index, in each of its languages. */
export async function loadIndex(parts: number): Promise<(query: string) => Promise<Result[]>> {
  const languagesIn = async (part: number): Promise<{ folder: string; language: string }[]> => {
    const folder = fromHome(part === 0 ? 'pagefind/' : `pagefind/part-${part}/`);
    const { languages } = await (await fetch(`${folder}pagefind-entry.json`, { cache: 'no-cache' })).json();
    return Object.keys(languages).map((language) => ({ folder, language }));
  };
  const all = (await Promise.all(Array.from({ length: parts }, (_, part) => languagesIn(part)))).flat();
  const byLanguage = [...Map.groupBy(all, ({ language }) => language)];
  const indexes = (
    await Promise.all(
      byLanguage.map(([language, own]) =>
        open(
          language,
          own.map(({ folder }) => folder),
        ),
      ),
    )
  ).flat();
  return async (query) => {
    const found = await Promise.all(indexes.map((index) => resultsOf(index, query)));
    return found.flat().sort((a, b) => b.score - a.score);
  };
}
