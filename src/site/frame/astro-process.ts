// Runs Astro in a process of its own, in an empty project, and sends the frame to its parent.
// Nothing of the repository reaches Vite, so no config or page there can run.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { build } from 'astro';
import type { Plugin } from 'vite';
import { integrationWith } from '../astro/integration.ts';

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'specshelf-astro-')));
process.once('exit', () => {
  process.chdir(os.tmpdir());
  fs.rmSync(root, { recursive: true, force: true });
});
for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.once(event, () => process.exit());

const modules = createRequire(import.meta.url)
  .resolve.paths('astro')
  ?.find((folder) => fs.existsSync(path.join(folder, 'astro')));
fs.symlinkSync(modules ?? '', path.join(root, 'node_modules'), 'junction');
process.chdir(root);

// Astro takes a component outside its root for one inside, unless the path is marked as Vite marks such files.
const outsideRoot: Plugin = {
  name: 'specshelf:outside-root',
  enforce: 'pre',
  resolveId(id, importer) {
    if (/^\/(?!@fs\/).*\.astro\?astro&/.test(id)) return `/@fs${id}`;
    return importer?.startsWith('/@fs/') ? this.resolve(id, importer.slice('/@fs'.length)) : undefined;
  },
};

await build({
  root,
  configFile: false,
  logLevel: 'error',
  cacheDir: './cache',
  vite: { cacheDir: path.join(root, 'cache/vite'), plugins: [outsideRoot] },
  integrations: [integrationWith({}, (frame) => new Promise((sent) => process.send?.(frame, () => sent())))],
});
process.exit();
