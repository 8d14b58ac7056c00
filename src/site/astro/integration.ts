import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { summaryLine } from '../../check/reporters/text.ts';
import { printable } from '../../base/printable.ts';
import type { BuildOptions } from '../build.ts';
import { setUpFrame } from '../frame/astro-setup.ts';
import type { Frame } from '../frame/frame.ts';
import { readFrame } from '../frame/read-frame.ts';
import { readMarker } from '../output/marker.ts';

/** By default the root, the output folder and the site's address are those of the Astro project. */
export type IntegrationOptions = Pick<BuildOptions, 'root' | 'out' | 'site' | 'base' | 'history' | 'cache'>;

/** Makes an Astro project the site of the specs under its root. */
export default function specshelf(options: IntegrationOptions = {}): AstroIntegration {
  return integrationWith(options, async (frame, settled, warn) => {
    const { buildSite } = await import('../build.ts');
    for (const warning of (await buildSite({ ...settled, frame })).warnings) warn(warning);
  });
}

type Finish = (frame: Frame, options: IntegrationOptions, warn: (text: string) => void) => Promise<void>;

/** Astro builds the frame, and `finish` makes the pages from it. */
export function integrationWith(options: IntegrationOptions, finish: Finish): AstroIntegration {
  let settled = options;
  let scratch = '';
  let developing = false;
  return {
    name: 'specshelf',
    hooks: {
      'astro:config:setup'(hook) {
        const { root, outDir, site, base } = hook.config;
        const address = site && new URL(base === '/' ? '' : base, site).href;
        settled = { root: fileURLToPath(root), out: fileURLToPath(outDir), site: address, ...options };
        developing = hook.command === 'dev';
        if (hook.command === 'preview')
          hook.updateConfig({ base: readMarker(settled.out ?? '')?.base || '/' });
        if (hook.command !== 'build') return;
        // Astro empties its output folder first, so it is kept away from the published one.
        scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'specshelf-frame-'));
        process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
        setUpFrame(hook, scratch);
      },
      async 'astro:server:setup'({ server, logger }) {
        if (!developing) return;
        const { LiveSite } = await import('../serve/live-site.ts');
        const site = new LiveSite({
          ...settled,
          checked: ({ summary }) => logger.info(summaryLine(summary)),
          warn: (text) => logger.warn(printable(text)),
        });
        server.httpServer?.once('close', () => site.close());
        server.middlewares.use((request, response, next) => site.handle(request, response).catch(next));
        await site.start();
      },
      'astro:build:done': ({ logger }) =>
        finish(readFrame(scratch), settled, (text) => logger.warn(printable(text))),
    },
  };
}
