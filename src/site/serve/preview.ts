import fs from 'node:fs/promises';
import path from 'node:path';
import { realPathInside, resolveRoot } from '../../source/root.ts';
import { UserError } from '../../base/user-error.ts';
import { resolveOut } from '../output/claim.ts';
import { readMarker } from '../output/marker.ts';
import { answer, type Served } from './handler.ts';
import { listen, type Listening, type ListenOptions } from './listen.ts';

export interface PreviewOptions extends ListenOptions {
  root?: string;
  out?: string;
}

/** Serves a built site under the base path that it was built for. */
export async function preview(options: PreviewOptions): Promise<Listening> {
  const out = resolveOut(resolveRoot(options.root ?? '.'), options.out);
  const base = readMarker(out)?.base;
  if (base === undefined)
    throw new UserError(`There is no built site in ${out}. Run \`specshelf build\` first.`);
  const read: Served['read'] = async (name) => {
    const real = realPathInside(out, name);
    return real === undefined ? undefined : fs.readFile(path.join(out, real)).catch(() => undefined);
  };
  const server = await listen((request, response) => answer({ base, read }, request, response), options);
  return { ...server, url: `${server.url}${base}/` };
}
