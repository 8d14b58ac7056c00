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
  search(query: string): Promise<{ results: Result[] }>;
}

interface Index {
  instance: Instance;
  language: string;
}

const folded = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '');

const ENDING = /(?<=^\p{L}{3,}?)(ies|ied|\p{L}?(ing|ed|er)|es|(at)?ions?|ments?|al|ly|[esy])$/u;

/**
 * Where a part of the index lacks a word, Pagefind answers with pages that hold only its first letters. Those
 * are dropped, in English, whose endings are known here.
 */
async function resultsOf({ instance, language }: Index, query: string): Promise<Result[]> {
  const { results } = await instance.search(query);
  const best = language === 'en' ? await results[0]?.data() : undefined;
  const text = folded(`${best?.meta.title} ${best?.content}`);
  const stems = folded(query)
    .split(/\s+/)
    .map((word) => word.replace(ENDING, ''));
  return !best || stems.every((stem) => text.includes(stem)) ? results : [];
}

/** Pagefind's module holds the stemmer of one language, so each language gets a copy of it. */
async function open(language: string, folders: string[]): Promise<Index[]> {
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
  return [first, ...folders.slice(1).map(instanceAt)].map((instance) => ({ instance, language }));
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
