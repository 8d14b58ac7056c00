import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Stopwatch } from '../base/stopwatch.ts';
import { openSite, type OpenOptions } from './open-site.ts';
import { DEFAULT_OUT, requireOwnFolder, resolveOut } from './output/claim.ts';
import { PageReuse } from './output/page-reuse.ts';
import { Staging } from './output/staging.ts';
import { searchFiles } from './data/search.ts';
import { Renderer } from './render/renderer.ts';
import { siteFiles } from './output/site-files.ts';
import { loadSite } from './site.ts';
import { closingNotes, warningsToShow } from './warnings.ts';

export interface BuildOptions extends OpenOptions {
  /** The output folder; by default `dist` in the root. */
  out?: string;
  stopwatch?: Stopwatch;
}

export interface BuildResult {
  out: string;
  specs: number;
  versions: number;
  revisions: number;
  releases: number;
  /** With credentials masked. */
  warnings: string[];
}

export async function buildSite(options: BuildOptions = {}): Promise<BuildResult> {
  return (await tryBuild(options, true)) ?? ((await tryBuild(options, false)) as BuildResult);
}

/** Nothing if, with `reuse`, another build replaced the old site meanwhile. */
async function tryBuild(options: BuildOptions, reuse: boolean): Promise<BuildResult | undefined> {
  const { stopwatch = new Stopwatch() } = options;
  const source = await stopwatch.stage('read the files', () => openSite(options));
  const { root, cache } = source.workspace;
  const out = resolveOut(root, options.out);
  requireOwnFolder(out);

  const staging = new Staging(out, reuse);
  try {
    const renderer = Renderer.over(cache);
    const site = await loadSite(source, stopwatch, renderer);
    const indexing = searchFiles(site, cache);
    // A failure is met where it is awaited, and not before.
    indexing.catch(() => {});
    const pages = new PageReuse(cache, (name) => staging.readOld(name));
    await stopwatch.stage('write the pages', async () => {
      let written = 0;
      for await (const file of siteFiles(site, pages.render)) {
        staging.write(file);
        // Signals and Pagefind's answers need a turn.
        if (++written % 8 === 0) await setImmediate();
      }
    });
    const warnings = await stopwatch.stage('mask the warnings', () =>
      warningsToShow(site.warnings, renderer),
    );
    await stopwatch.stage('save the cache', () => [renderer, pages].forEach((each) => each.save()));
    for (const file of await stopwatch.stage('wait for the search index', () => indexing))
      staging.write(file);
    if (out === path.join(root, DEFAULT_OUT)) staging.write(['.gitignore', '*\n']);
    if (!(await stopwatch.stage('replace the old site', () => staging.publish(site.location.base))))
      return undefined;
    const past = [...site.history.values()].flatMap(({ entries }) => entries);
    const versions = past.filter(({ kind }) => kind === 'version').length;
    return {
      ...{ out, versions, revisions: past.length - versions },
      specs: site.catalog.specs.length,
      releases: site.releases.length,
      warnings: [...warnings, ...closingNotes(site, staging.bytes)],
    };
  } finally {
    await stopwatch.stage('remove the old site', () => staging.discard());
  }
}
