import { fork } from 'node:child_process';
import module from 'node:module';
import { Store } from '../../source/cache.ts';
import { siteModule } from '../site-module.ts';
import type { Frame } from './frame.ts';

/** Astro lets these variables override its own values, and CI often sets them for other reasons. */
const READ_BY_ASTRO = /^(DEV|PROD|MODE|SSR|SITE|BASE_URL|ASSETS_PREFIX)$/;

function runAstro(signal: AbortSignal | undefined): Promise<Frame> {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !READ_BY_ASTRO.test(name))),
    NODE_ENV: 'production',
    ASTRO_TELEMETRY_DISABLED: '1',
    NODE_COMPILE_CACHE: module.getCompileCacheDir()?.replace(/[\\/][^\\/]+$/, ''),
  };
  const child = fork(siteModule('frame/astro-process'), { env, execArgv: [], silent: true, signal });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (said += chunk));
  return new Promise((resolve, reject) => {
    child.once('message', (frame) => resolve(frame as Frame));
    child.once('error', reject);
    child.once('close', () => reject(new Error("Astro could not build the site's frame.", { cause: said })));
  });
}

/** The frame depends on the tool alone, so Astro runs only when the cache has none. */
export async function loadFrame(cache: string | undefined, signal?: AbortSignal): Promise<Frame> {
  const store = new Store<Frame>(cache, 'frame');
  const frame = store.get('frame') ?? store.set('frame', await runAstro(signal));
  store.save();
  return frame;
}
