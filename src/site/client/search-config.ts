import { fromHome } from './home.ts';

const parts = Number(
  document.querySelector('meta[name="specshelf:search-parts"]')?.getAttribute('content') ?? 1,
);

/** What Starlight's search box hands to Pagefind: the further parts of the index, on a site that has any. */
export const pagefindUserConfig = {
  mergeIndex: Array.from({ length: parts - 1 }, (_, at) => ({
    bundlePath: new URL(fromHome(`pagefind/part-${at + 1}/`)).pathname,
    baseUrl: new URL(fromHome('')).pathname,
  })),
};
