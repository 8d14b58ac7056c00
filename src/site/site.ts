import fs from 'node:fs';
import type { Catalog } from '../model/catalog.ts';
import { catalogOf } from '../model/load-catalog.ts';
import { Page } from '../model/page.ts';
import type { Spec } from '../model/specs.ts';
import type { Config } from '../source/config.ts';
import { Stopwatch } from '../base/stopwatch.ts';
import { loadCompiled, type Compiled } from './astro/compiled.ts';
import { homeTitleOf } from './content/names.ts';
import { navigationOf, type NavGroup } from './content/navigation.ts';
import type { SiteSource } from './open-site.ts';
import { publishOwnFiles } from './output/own-files.ts';
import type { Fragment } from './render/fragment.ts';
import { resolveHoles, type Setting } from './render/resolve-holes.ts';
import type { Live } from './serve/live-site.ts';
import { changesSince, type Changes } from './content/changes.ts';
import { Attachments } from './output/attachments.ts';
import type { SiteLocation } from './location.ts';
import { linkProtobuf, type LinkedProtobuf } from './content/protobuf.ts';
import { Relations } from './content/relations.ts';
import { Renderer } from './render/renderer.ts';
import { findRepository, type Repository } from './content/repository.ts';
import { historyOf, type HistoryEntry, type Text } from './content/texts.ts';
import { warningsOf, type Warnings } from './warnings.ts';

/** All that the pages are made from. */
export interface Site {
  title: string;
  config: Config;
  location: SiteLocation;
  repository: Repository | undefined;
  catalog: Catalog;
  /** Each file that is published. */
  texts: Map<Page, Text>;
  history: Map<Spec, HistoryEntry[]>;
  protobuf: Map<Text, LinkedProtobuf>;
  relations: Relations;
  /** With a base, what differs from it. */
  changes: Changes | undefined;
  attachments: Attachments;
  /** How many parts the search index has. */
  searchParts: number;
  /** Grows as pages are made. */
  warnings: Warnings;
  navigation: NavGroup[];
  /** For the header. */
  links: { label: string; href: string }[];
  logo: string | undefined;
  customCss: string[];
  assets: Compiled['assets'];
  live?: Live;
  /** The markup of a rendered text, or of a piece of one. */
  html(fragment: Fragment, setting: Omit<Setting, 'site'>): string;
}

// Pagefind holds some forty times its input in memory. One index ranks better than several, so parts are large.
const SEARCH_PART_CHARACTERS = 12_000_000;

export async function loadSite(source: SiteSource, stopwatch = new Stopwatch()): Promise<Site> {
  const { workspace, location, history, base, note } = source;
  const { root, config, snapshot, cache } = workspace;
  const { assets, folder } = await stopwatch.stage('load the components', loadCompiled);
  const renderer = new Renderer(cache);
  const texts = new Map<Page, Text>();
  const catalog = await stopwatch.stage('render the texts', async () => {
    const pages: Page[] = [];
    for (const source of snapshot.markdown) {
      stopwatch.progress(`render ${source.path}`);
      const rendered = await renderer.text(source);
      const page = new Page(source, rendered.outline);
      pages.push(page);
      if (!rendered.outline.refusal) texts.set(page, { published: page, rendered });
    }
    return catalogOf(workspace, { pages, history });
  });

  await stopwatch.stage('find the versions', () =>
    catalog.specs.flatMap((spec) => catalog.versionsOf(spec).map(({ source }) => source)),
  );
  const releases = new Map<Spec, HistoryEntry[]>();
  await stopwatch.stage('render old versions and diffs', async () => {
    for (const spec of catalog.specs) releases.set(spec, await historyOf(spec, catalog, texts, renderer));
  });
  const changes =
    base &&
    (await stopwatch.stage('compare with the base', () => changesSince(base, workspace, catalog, renderer)));
  const old = [...releases.values()].flat().flatMap(({ version, text }) => (version.edition ? [] : text));

  return stopwatch.stage('link the specs', async () => {
    renderer.save();
    const [attachments, warnings] = [new Attachments(root, catalog, old), warningsOf(catalog, old, note)];
    for (const url of [assets.script, assets.styles ?? ''])
      attachments.files.set(url.slice(1), () => fs.readFileSync(folder + url));
    const site: Site = {
      ...publishOwnFiles(config, attachments, !!base, warnings),
      title: config.title ?? homeTitleOf(catalog) ?? 'Specifications',
      config,
      location,
      repository: findRepository(root, config),
      catalog,
      texts,
      history: releases,
      protobuf: await linkProtobuf([...texts.values(), ...old], catalog, cache),
      relations: new Relations(catalog),
      changes,
      attachments,
      searchParts: Math.ceil(
        snapshot.markdown.reduce((sum, { text }) => sum + text.length, 1) / SEARCH_PART_CHARACTERS,
      ),
      warnings,
      navigation: navigationOf({ catalog, texts, changes }),
      links: (config.links ?? []).map(({ label, href }) => ({
        label,
        href: href.replace(/^\/(?!\/)/, `${location.base}/`),
      })),
      assets,
      html: (fragment, setting) => resolveHoles(fragment, { site, ...setting }),
    };
    return site;
  });
}
