import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { mergeBase } from '../source/git.ts';
import { Stopwatch } from '../base/stopwatch.ts';
import type { Frame } from './frame/frame.ts';
import { loadFrame } from './frame/load-frame.ts';
import { openSite, type OpenOptions } from './open-site.ts';
import { DEFAULT_OUT, requireOwnFolder, resolveOut } from './output/claim.ts';
import { Staging } from './output/staging.ts';
import { searchFiles } from './data/search.ts';
import { siteFiles } from './output/site-files.ts';
import { loadSite } from './site.ts';
import { warningsToShow } from './warnings.ts';

export interface BuildOptions extends OpenOptions {
  /** The output folder; by default `dist` in the root. */
  out?: string;
  /** A ref to compare with at `/changes/`. */
  base?: string;
  /** The frame, if Astro has built it already. */
  frame?: Frame;
  stopwatch?: Stopwatch;
}

export interface BuildResult {
  out: string;
  specs: number;
  versions: number;
  /** With credentials masked. */
  warnings: string[];
}

/** Starts work beside the main line. A failure is met where it is awaited, and not before. */
function inBackground<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => {});
  return work;
}

export async function buildSite(options: BuildOptions = {}): Promise<BuildResult> {
  const { stopwatch = new Stopwatch(), base: ref } = options;
  const { workspace, location, history, note } = await stopwatch.stage('read the files', () =>
    openSite(options),
  );
  const { root, cache } = workspace;
  const base = ref === undefined ? undefined : { ref, commit: mergeBase(root, ref) };
  const out = resolveOut(root, options.out);
  requireOwnFolder(out);

  const staging = new Staging(out);
  const ending = new AbortController();
  try {
    const framing = options.frame ?? inBackground(loadFrame(cache, ending.signal));
    const site = await loadSite(workspace, { location, history, base, stopwatch });
    const indexing = inBackground(searchFiles(site, cache));
    const frame = await stopwatch.stage('wait for Astro', () => framing);
    await stopwatch.stage('write the pages', async () => {
      for (const file of siteFiles(site, frame)) {
        staging.write(file);
        await setImmediate();
      }
    });
    const warnings = await stopwatch.stage('mask the warnings', () => warningsToShow(site.warnings));
    for (const file of await stopwatch.stage('wait for the search index', () => indexing))
      staging.write(file);
    if (out === path.join(root, DEFAULT_OUT)) staging.write(['.gitignore', '*\n']);
    await stopwatch.stage('replace the old site', () => staging.publish(location.base));
    const versions = [...site.history.values()].flat().length;
    return {
      out,
      specs: site.catalog.specs.length,
      versions,
      warnings: [...(note ? [note] : []), ...warnings],
    };
  } finally {
    ending.abort();
    await stopwatch.stage('remove the old site', () => staging.discard());
  }
}
