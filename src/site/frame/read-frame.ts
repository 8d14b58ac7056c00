import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../../source/cache.ts';
import type { Frame } from './frame.ts';

const SCOPE = /data-astro-cid-\w{8}(="true")?/g;
const ASSET = /(?<![\w.-])[\w.-]+\.[\w-]{8}\.(js|css)\b/g;

/**
 * Reads the frame from Astro's output. Astro's scope and file names are long, and vary with the folder that
 * the tool is installed in; they give way to short ones that do not.
 */
export function readFrame(folder: string): Frame {
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8');
  const built = new Set(fs.readdirSync(path.join(folder, '_astro')));
  const scopes = new Map<string, string>();
  const used = new Map<string, string>();
  const rename = (text: string): string =>
    text
      .replace(SCOPE, (scope) => {
        const key = scope.replace('="true"', '');
        if (!scopes.has(key)) scopes.set(key, `data-s${scopes.size}`);
        return scopes.get(key) ?? scope;
      })
      .replace(ASSET, (name, extension: string) => {
        if (built.has(name) && !used.has(name)) used.set(name, `%%tag%%-${used.size}.${extension}`);
        return used.get(name) ?? name;
      });

  // Without JavaScript nothing picks a theme, and a document is better light than Starlight's dark.
  const page = rename(read('frame/index.html').replace('data-theme="dark"', 'data-theme="light"'));
  const assets: Frame['assets'] = {};
  for (const [name, short] of used) assets[`_astro/${short}`] = rename(read(`_astro/${name}`));
  const frame = JSON.stringify({ page: page.replace(/\n\t+/g, '\n'), assets });
  return JSON.parse(frame.replaceAll('%%tag%%', digest(frame).slice(0, 8)));
}
