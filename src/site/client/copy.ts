/** A changed block mixes two versions, so it gets no button. */
export function addCopyButtons(article: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const block of article.querySelectorAll('.code:not(.changed)')) {
    const button = Object.assign(document.createElement('button'), {
      className: 'copy',
      textContent: 'Copy',
      ariaLive: 'polite',
    });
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
