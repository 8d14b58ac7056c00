import { create } from './page.ts';
import { loadIndex, type Result } from './search-index.ts';

const AT_ONCE = 8;
const PAUSE_MILLISECONDS = 100;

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
  let index: ReturnType<typeof loadIndex> | undefined;
  let results: Result[] = [];
  const show = async (amount: number, query = box.value): Promise<void> => {
    const items = await Promise.all(results.slice(0, amount).map(item));
    if (query !== box.value) return;
    list.replaceChildren(...items);
    count.value = query && `${results.length || 'No'} result${results.length === 1 ? '' : 's'} for ${query}`;
    more.hidden = amount >= results.length;
  };
  const search = async (query: string): Promise<void> => {
    index ??= loadIndex(Number(dialog.dataset.parts));
    const [find] = await Promise.all([index, new Promise((done) => setTimeout(done, PAUSE_MILLISECONDS))]);
    const found = query === box.value && (await find(query));
    if (!found || query !== box.value) return;
    results = found;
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
