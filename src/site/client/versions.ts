/** Links to other versions keep the reader's place, and the switcher closes as a menu does. */
export function enableVersions(bar: HTMLElement): void {
  const keepAnchor = (): void => {
    const hash = location.hash || document.querySelector<HTMLAnchorElement>('.toc [aria-current]')?.hash;
    for (const link of bar.querySelectorAll<HTMLAnchorElement>('a[data-keep-anchor]')) link.hash = hash ?? '';
  };
  keepAnchor();
  for (const event of ['hashchange', 'pointerdown', 'focusin']) addEventListener(event, keepAnchor);

  for (const menu of bar.querySelectorAll<HTMLDetailsElement>('.versions')) {
    addEventListener('click', ({ target }) => {
      if (!menu.contains(target as Node)) menu.open = false;
    });
    menu.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      menu.open = false;
      menu.querySelector('summary')?.focus();
    });
  }
}
