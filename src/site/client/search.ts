import { create, fromHome } from './page.ts';

interface Hit {
  url: string;
  title: string;
  /** Markup: Pagefind escapes the text and marks the matches. */
  excerpt: string;
}
interface Result {
  data(): Promise<Omit<Hit, 'title'> & { meta: { title: string }; sub_results: Hit[] }>;
}
interface Pagefind {
  debouncedSearch(query: string, options: object, wait: number): Promise<{ results: Result[] } | null>;
}

const AT_ONCE = 8;

async function loadIndex(parts: number): Promise<Pagefind> {
  const pagefind = await import(/* @vite-ignore */ fromHome('pagefind/pagefind.js'));
  const options = { baseUrl: fromHome('') };
  await pagefind.options(options);
  const further = Array.from({ length: parts - 1 }, (_, at) => fromHome(`pagefind/part-${at + 1}/`));
  await Promise.all(further.map((part) => pagefind.mergeIndex(part, options)));
  return pagefind;
}

async function item(result: Result): Promise<HTMLElement> {
  const { url, meta, excerpt, sub_results } = await result.data();
  const sections = sub_results.filter((hit) => /#(?!_top$)/.test(hit.url)).slice(0, 3);
  const lines = sections.map((hit) =>
    create(
      'p',
      {},
      create('a', { href: hit.url }, hit.title),
      ' ',
      create('span', { innerHTML: hit.excerpt }),
    ),
  );
  const found = lines.length > 0 ? lines : [create('p', { innerHTML: excerpt })];
  return create('li', {}, create('a', { href: url }, meta.title), ...found);
}

/** The index is loaded when somebody first types. */
export function enableSearch(element: HTMLElement): void {
  const dialog = element as HTMLDialogElement;
  const [box, count, list, more] = ['input', 'output', 'ol', '.more'].map((name) =>
    dialog.querySelector(name),
  ) as [HTMLInputElement, HTMLOutputElement, HTMLElement, HTMLElement];
  let index: Promise<Pagefind> | undefined;
  let results: Result[] = [];
  const show = async (amount: number, query = box.value): Promise<void> => {
    const items = await Promise.all(results.slice(0, amount).map(item));
    if (query !== box.value) return;
    list.replaceChildren(...items);
    count.value = query && `${results.length || 'No'} result${results.length === 1 ? '' : 's'} for ${query}`;
    more.hidden = amount >= results.length;
  };
  const search = async (query: string): Promise<void> => {
    const found = await (
      await (index ??= loadIndex(Number(dialog.dataset.parts)))
    ).debouncedSearch(query, {}, 100);
    if (!found) return;
    results = found.results;
    await show(AT_ONCE, query);
  };

  box.addEventListener('input', () =>
    search(box.value).catch(() => (count.value = 'The search index cannot be loaded.')),
  );
  more.addEventListener('click', () => show(list.children.length + AT_ONCE));
  dialog.addEventListener('submit', (event) => (event.preventDefault(), list.querySelector('a')?.click()));
  dialog.addEventListener(
    'click',
    ({ target }) => (target as Element).closest('a, .close') && dialog.close(),
  );
  document.querySelector('.search-opener')?.addEventListener('click', () => dialog.showModal());
  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    dialog.showModal();
  });
}
