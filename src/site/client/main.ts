// Everything here adds to a page that already reads without it.
import { enableChecklist } from './checklist.ts';
import { followContents } from './contents.ts';
import { addCopyButtons } from './copy.ts';
import { drawDiagrams } from './diagrams.ts';
import { guessAddress } from './guesses.ts';
import { enableIndex } from './spec-index.ts';
import { enableVersions } from './versions.ts';

const FEATURES: [selector: string, enable: (element: HTMLElement) => unknown][] = [
  ['site-search', labelSearch],
  ['.bar', enableVersions],
  ['.toc', followContents],
  ['article', addCopyButtons],
  ['.checklist', enableChecklist],
  ['.index', enableIndex],
  ['.guesses', guessAddress],
  ['.diagram', drawDiagrams],
  ['meta[name="specshelf:reload"]', reloadOnChange],
];

/** Pagefind gives its box only a title, which not every screen reader says. */
function labelSearch(search: HTMLElement): void {
  search.addEventListener('focusin', () =>
    search.querySelector('input')?.setAttribute('aria-label', 'Search'),
  );
}

function reloadOnChange(meta: HTMLElement): void {
  new EventSource(meta.getAttribute('content') ?? '').onmessage = () => location.reload();
}

for (const [selector, enable] of FEATURES) {
  const element = document.querySelector<HTMLElement>(selector);
  if (element) enable(element);
}
