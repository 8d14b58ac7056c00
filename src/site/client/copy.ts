import { create } from './page.ts';

function copyButton(className: string, label: string, read: () => string): HTMLButtonElement {
  const button = create('button', { className, ariaLive: 'polite' }, label);
  button.addEventListener('click', async () => {
    button.textContent = await navigator.clipboard.writeText(read()).then(
      () => 'Copied',
      () => 'Not allowed',
    );
    setTimeout(() => (button.textContent = label), 2000);
  });
  return button;
}

/** A changed block mixes two versions, so it gets no button. */
export function addCopyButtons(article: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const block of article.querySelectorAll('.code:not(.changed)'))
    block.append(copyButton('copy', 'Copy', () => block.querySelector('pre')?.textContent ?? ''));
}

/** One button goes to the requirement under the pointer or in focus, since a text may have hundreds. */
export function addCitationButton(prose: HTMLElement): void {
  if (!navigator.clipboard) return;
  const citation = (): string =>
    new URL(`${prose.dataset.cite}#${button.parentElement?.id}`, location.href).href;
  const button = copyButton('cite', 'Copy citation', citation);
  const follow = ({ target }: Event): void => {
    const requirement = (target as Element).closest('.req');
    if (requirement && !requirement.contains(button)) requirement.append(button);
  };
  for (const event of ['pointerover', 'focusin']) prose.addEventListener(event, follow);
}
