// A program: compiles the components, their styles and the browser's script into the folder that it is given.
// No config is looked for, and nothing of a repository reaches Vite, so nothing there can run.
import path from 'node:path';
import astro from '@astrojs/vite-plugin-astro';
import { build, type InlineConfig } from 'vite';

process.env.NODE_ENV = 'production';
const outDir = path.resolve(process.argv[2] as string);
const root = path.dirname(import.meta.dirname);
const shared: InlineConfig = {
  root,
  configFile: false,
  envDir: false,
  logLevel: 'error',
  css: { postcss: {} },
};
const assets = '_specshelf/[name].[hash]';

await build({
  ...shared,
  plugins: [astro()],
  ssr: { noExternal: true },
  build: {
    outDir,
    emptyOutDir: true,
    ssr: 'astro/render-page.ts',
    ssrEmitAssets: true,
    cssCodeSplit: false,
    cssTarget: ['chrome123', 'firefox128', 'safari18'],
    rolldownOptions: { output: { entryFileNames: '[name].mjs', assetFileNames: `${assets}[extname]` } },
  },
});
await build({
  ...shared,
  build: {
    outDir,
    emptyOutDir: false,
    rolldownOptions: { input: path.join(root, 'client/main.ts'), output: { entryFileNames: `${assets}.js` } },
  },
});
