import { create } from './page.ts';

/** A changed block mixes two versions, so it gets no button. */
export function addCopyButtons(article: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const block of article.querySelectorAll('.code:not(.changed)')) {
    const button = create('button', { className: 'copy', ariaLive: 'polite' }, 'Copy');
    button.addEventListener('click', async () => {
      const copying = navigator.clipboard.writeText(block.querySelector('pre')?.textContent ?? '');
      button.textContent = await copying.then(
        () => 'Copied',
        () => 'Not allowed',
      );
      setTimeout(() => (button.textContent = 'Copy'), 2000);
    });
    block.append(button);
  }
}
