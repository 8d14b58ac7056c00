/** Marks the section that is being read. */
export function followContents(contents: HTMLElement): void {
  const entries = [...contents.querySelectorAll('a')].map((link) => ({
    link,
    heading: document.getElementById(decodeURIComponent(link.hash.slice(1))),
  }));
  let current: HTMLAnchorElement | undefined;
  const update = (): void => {
    const line = Math.max(document.querySelector('.bar')?.getBoundingClientRect().bottom ?? 0, 56) + 48;
    const passed = entries.findLast(
      ({ heading }) => heading?.offsetParent && heading.getBoundingClientRect().top <= line,
    );
    if (passed?.link === current) return;
    current?.removeAttribute('aria-current');
    current = passed?.link;
    current?.setAttribute('aria-current', 'location');
    if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
  };
  update();
  addEventListener('scroll', update, { passive: true });
  contents.addEventListener('click', () => contents.matches(':popover-open') && contents.hidePopover());
}
