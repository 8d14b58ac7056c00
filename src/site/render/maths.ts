import type Temml from 'temml';
import { loadNow } from '../../base/load-now.ts';
import { escapeText } from './markup.ts';

// Loaded on demand: most repositories have no formula.
const temml = (): typeof Temml => loadNow<{ default: typeof Temml }>('temml').default;

const FITS_A_PHONE = 24;

/** TeX as MathML, which needs no script. A formula that cannot be read is shown as typed. */
export function mathsMarkup(tex: string, display: boolean): string {
  try {
    const options = { displayMode: display, throwOnError: true, maxSize: [20, 200] as [number, number] };
    const formula = temml().renderToString(tex, { ...options, wrap: 'tex' });
    const box = display ? 'div' : 'span';
    return display || tex.length > FITS_A_PHONE
      ? `<${box} class="scroll maths" tabindex="0">${formula}</${box}>`
      : formula;
  } catch {
    const source = `<code title="This formula cannot be read">${escapeText(display ? tex : `$${tex}$`)}</code>`;
    return display ? `<div class="code"><pre tabindex="0">${source}</pre></div>` : source;
  }
}
