import path from 'node:path';
import { pathToFileURL } from 'node:url';
import starlight from '@astrojs/starlight';
import type { AstroIntegration, HookParameters } from 'astro';
import type { Plugin } from 'vite';
import { siteModule } from '../site-module.ts';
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

// Starlight fixes its search options when the frame is built, and these differ from site to site.
const searchOptions: Plugin = {
  name: 'specshelf:search-options',
  resolveId: {
    order: 'pre',
    filter: { id: /^virtual:starlight\/pagefind-config$/ },
    handler: () => siteModule('client/search-config'),
  },
};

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
      plugins: [searchOptions],
      resolve: { noExternal: ['@astrojs/starlight', 'specshelf'] },
    },
  });
}
