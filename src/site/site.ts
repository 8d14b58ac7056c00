import type { Catalog } from '../model/catalog.ts';
import { catalogOf } from '../model/load-catalog.ts';
import { Page } from '../model/page.ts';
import type { Spec } from '../model/specs.ts';
import type { Config } from '../source/config.ts';
import type { Stopwatch } from '../base/stopwatch.ts';
import type { Workspace } from '../source/workspace.ts';
import { changesSince, type Changes } from './content/changes.ts';
import { Attachments } from './output/attachments.ts';
import type { SiteLocation } from './location.ts';
import { linkProtobuf, type LinkedProtobuf } from './content/protobuf.ts';
import { Relations } from './content/relations.ts';
import { Renderer } from './render/renderer.ts';
import { findRepository, type Repository } from './content/repository.ts';
import { historyOf, type HistoryEntry, type Text } from './content/texts.ts';
import type { Warnings } from './warnings.ts';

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
}

export interface SiteOptions {
  location: SiteLocation;
  history: boolean;
  /** The ref to compare with, and the commit where HEAD parts from it. */
  base?: { ref: string; commit: string };
  stopwatch: Stopwatch;
}

// Pagefind holds some forty times its input in memory. One index ranks better than several, so parts are large.
const SEARCH_PART_CHARACTERS = 12_000_000;

function warningsOf(catalog: Catalog, old: Text[]): Warnings {
  const warnings: Warnings = new Map();
  const faultOf = ({ refusal, meta }: Page['outline']): string | undefined =>
    refusal?.message ?? meta.errors[0]?.message;
  for (const { path, outline, source } of catalog.pages) {
    const fault = faultOf(outline);
    if (fault)
      warnings.set(`${path} ${outline.refusal ? 'is left out' : 'has broken metadata'}: ${fault}`, source);
  }
  for (const { published, masked } of old) {
    const { url, path, outline, source } = published;
    if (masked)
      warnings.set(`The old version ${url} of ${path} holds a credential, which is masked.`, source);
    const fault = faultOf(outline);
    if (fault) warnings.set(`The old version ${url} of ${path} is broken: ${fault}`, source);
  }
  for (const { page, declared, owner } of catalog.addresses.problems) {
    const fault = owner ? 'is taken' : 'cannot be part of the site';
    warnings.set(`${page.path}: the address "${declared.text}" ${fault}, and is left out.`, page.source);
  }
  return warnings;
}

/** The home page's title, unless that only names its file. */
export function homeTitleOf({ addresses }: Catalog): string | undefined {
  const written = addresses.home?.outline.meta.title;
  return written && !/^(readme|index|home)$/i.test(written) ? written : undefined;
}

export async function loadSite(workspace: Workspace, options: SiteOptions): Promise<Site> {
  const { root, config, snapshot, cache } = workspace;
  const { location, history, base, stopwatch } = options;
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
    return {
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
      attachments: new Attachments(root, catalog, old),
      searchParts: Math.ceil(
        snapshot.markdown.reduce((sum, { text }) => sum + text.length, 1) / SEARCH_PART_CHARACTERS,
      ),
      warnings: warningsOf(catalog, old),
    };
  });
}
