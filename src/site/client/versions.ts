/** Links to other versions keep the reader's place, and the switcher closes as a menu does. */
export function enableVersions(bar: HTMLElement): void {
  // A long notice makes the bar higher than the style sheet expects, and it would hide the heading of a link.
  const fit = (): void => document.documentElement.style.setProperty('--bar-height', `${bar.offsetHeight}px`);
  fit();
  new ResizeObserver(fit).observe(bar);
  const target = document.querySelector(':target');
  const top = target?.getBoundingClientRect().top ?? -1;
  if (top > 0 && top < bar.getBoundingClientRect().bottom) target?.scrollIntoView();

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
