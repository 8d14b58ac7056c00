import type { Mermaid } from 'mermaid';
import { create, fromHome } from './page.ts';
import { followTheme } from './theme.ts';

let count = 0;

async function draw(block: Element, mermaid: Mermaid, dark: boolean): Promise<void> {
  const source = block.querySelector('pre')?.textContent ?? '';
  let drawing = create('div', { className: `drawing scroll ${dark ? 'dark' : 'light'}`, tabIndex: 0 });
  try {
    drawing.innerHTML = (await mermaid.render(`_diagram-${count++}`, source)).svg;
    // A wide diagram scrolls rather than shrink until it cannot be read.
    const image = drawing.querySelector('svg');
    if (image) image.style.minWidth = `${0.6 * parseFloat(image.style.maxWidth)}px`;
  } catch {
    drawing = create(
      'div',
      { className: 'diagram-error' },
      'This diagram cannot be drawn. Its source is above.',
    );
  }
  block.querySelector('.drawing, .diagram-error')?.remove();
  block.classList.toggle('drawn', drawing.classList.contains('drawing'));
  block.querySelector('pre')?.after(drawing);
}

/** Draws each Mermaid block, and again when the theme changes. */
export async function drawDiagrams(): Promise<void> {
  const mermaid: Mermaid = (await import(/* @vite-ignore */ fromHome('_mermaid/mermaid.esm.min.js'))).default;
  let [drawnFor, queue] = ['', Promise.resolve()];
  const drawAll = async (dark: boolean): Promise<void> => {
    const theme = dark ? 'dark' : 'neutral';
    if (theme === drawnFor) return;
    drawnFor = theme;
    const { fontFamily } = getComputedStyle(document.body);
    mermaid.initialize({
      theme,
      look: 'classic',
      fontFamily,
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
    });
    for (const block of document.querySelectorAll('.diagram')) await draw(block, mermaid, dark);
  };
  followTheme((dark) => (queue = queue.then(() => drawAll(dark))));

  // The diagrams take more room than their source, which would push a linked section out of sight.
  let moved = false;
  for (const event of ['wheel', 'touchmove', 'keydown'])
    addEventListener(event, () => (moved = true), { once: true });
  await queue;
  const arrived =
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)?.type === 'navigate';
  if (arrived && !moved) document.querySelector(':target')?.scrollIntoView();
}
