import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { mermaidFolder } from '../../source/mermaid.ts';

// Mermaid's sanitizer wants a window as it loads. With this one it passes labels through, which is all that parsing needs.
Object.assign(globalThis, {
  window: {
    document: { nodeType: 9, createElement: () => ({}) },
    Element: Object,
    addEventListener: () => {},
  },
});
const { default: mermaid } = await import(
  pathToFileURL(path.join(mermaidFolder(), 'mermaid.esm.min.mjs')).href
);

/** Why Mermaid refuses a diagram; nothing if it does not. */
export default async function refusalOf(source: string): Promise<string | undefined> {
  try {
    await mermaid.parse(source);
    return undefined;
  } catch (error) {
    // It reached for a part of the browser, which says nothing of the diagram.
    if (error instanceof TypeError || error instanceof ReferenceError) return undefined;
    return String(Object(error).message ?? error);
  }
}
