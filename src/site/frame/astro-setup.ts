import path from 'node:path';
import { pathToFileURL } from 'node:url';
import starlight from '@astrojs/starlight';
import type { AstroIntegration, HookParameters } from 'astro';
import { BASE_MARK } from './frame.ts';

const component = (name: string): string => path.join(import.meta.dirname, `${name}.astro`);

function shell(): AstroIntegration {
  return starlight({
    title: 'Frame',
    disable404Route: true,
    expressiveCode: false,
    pagefind: false,
    pagination: false,
    tableOfContents: false,
    markdown: { headingLinks: false },
    components: {
      Head: component('Head'),
      Header: component('Header'),
      Sidebar: component('Sidebar'),
      ContentPanel: component('Bare'),
      PageTitle: component('Bare'),
      MarkdownContent: component('Bare'),
      Footer: component('Bare'),
    },
  });
}

/** Sets Astro up to build the frame, and nothing else, into `folder`. */
export function setUpFrame(
  { updateConfig, injectRoute }: HookParameters<'astro:config:setup'>,
  folder: string,
): void {
  injectRoute({ pattern: 'frame', entrypoint: component('Frame') });
  // Starlight adds these two unless it finds their names; the site has no MDX, and its own sitemap.
  const unwanted = ['@astrojs/sitemap', '@astrojs/mdx'].map((name) => ({ name, hooks: {} }));
  updateConfig({
    base: BASE_MARK,
    outDir: pathToFileURL(`${folder}/`),
    prefetch: false,
    build: { inlineStylesheets: 'never' },
    integrations: [...unwanted, shell()],
    vite: {
      // Whatever is inlined is paid for on every page.
      build: { assetsInlineLimit: (file) => file.endsWith('.svg') },
      css: { postcss: {} },
      resolve: { noExternal: ['@astrojs/starlight', 'specshelf'] },
    },
  });
}
