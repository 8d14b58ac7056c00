/** Keeps the ticks in this browser, and filters by level. A requirement that is unchanged stays ticked across versions. */
export function enableChecklist(list: HTMLElement): void {
  const key = `specshelf:ticks:${list.dataset.key}`;
  const boxes = [...list.querySelectorAll('input')];
  const [controls, level, count, clear] = ['form', 'select', 'output', 'button'].map((name) =>
    list.querySelector(name),
  ) as [HTMLFormElement, HTMLSelectElement, HTMLOutputElement, HTMLButtonElement];

  const stored = (): Set<string> => {
    try {
      return new Set(JSON.parse(localStorage.getItem(key) ?? '[]'));
    } catch {
      return new Set();
    }
  };
  const show = (): void => {
    for (const item of list.querySelectorAll<HTMLElement>('[data-level]'))
      item.hidden = level.value !== '' && item.dataset.level !== level.value;
    for (const section of list.querySelectorAll('div'))
      section.hidden = !section.querySelector('[data-level]:not([hidden])');
    const shown = boxes.filter((box) => !box.closest('li')?.hidden);
    count.value = `${shown.filter((box) => box.checked).length} of ${shown.length} ticked`;
  };
  const restore = (): void => {
    const ticks = stored();
    for (const box of boxes) box.checked = ticks.has(box.value);
    show();
  };
  const save = (): void => {
    show();
    const ticks = stored();
    for (const box of boxes) ticks[box.checked ? 'add' : 'delete'](box.value);
    localStorage.setItem(key, JSON.stringify([...ticks]));
  };
  const openIfNamed = (): void => {
    if (location.hash === '#_checklist') list.setAttribute('open', '');
  };

  list.addEventListener('change', save);
  clear.addEventListener('click', () => {
    for (const box of boxes) box.checked = false;
    save();
  });
  addEventListener('storage', restore);
  addEventListener('hashchange', () => {
    openIfNamed();
    if (location.hash === '#_checklist') list.previousElementSibling?.scrollIntoView();
  });
  controls.hidden = false;
  restore();
  openIfNamed();
}
