import fs from 'node:fs';
import { Stopwatch } from '../base/stopwatch.ts';
import type { Catalog } from '../model/catalog.ts';
import { catalogOf } from '../model/load-catalog.ts';
import type { Page } from '../model/page.ts';
import type { Spec } from '../model/specs.ts';
import type { Config } from '../source/config.ts';
import { loadCompiled, type Compiled } from './astro/compiled.ts';
import { arrange } from './content/arrange.ts';
import { changesSince, type Changes } from './content/changes.ts';
import { historyOf, pastOf, type SpecHistory } from './content/history.ts';
import { addFormerIds } from './content/former-ids.ts';
import { implementationsOf, type Column } from './content/implementations.ts';
import { homeTitleOf } from './content/names.ts';
import type { Navigation } from './content/navigation.ts';
import type { LinkedProtobuf } from './content/protobuf.ts';
import type { Relations } from './content/relations.ts';
import { releasesOf, type ReleaseSite } from './content/releases.ts';
import { repositoryAt, type Repository } from './content/repository.ts';
import { textOf, type Text } from './content/texts.ts';
import { searchPartsFor } from './data/search.ts';
import type { SiteLocation } from './location.ts';
import type { SiteSource } from './open-site.ts';
import { Attachments } from './output/attachments.ts';
import { publishOwnFiles } from './output/own-files.ts';
import type { Fragment } from './render/fragment.ts';
import { Renderer } from './render/renderer.ts';
import type { Setting } from './render/resolve-holes.ts';
import type { Live } from './serve/live-site.ts';
import { addWarnings, type Warnings } from './warnings.ts';

/** What is the same on the pages of today and of every release. */
export interface Wide {
  title: string;
  config: Config;
  repository: Repository | undefined;
  /** For the header. */
  links: { label: string; href: string }[];
  logo: string | undefined;
  customCss: string[];
  assets: Compiled['assets'];
  attachments: Attachments;
  /** How many parts the search index has. */
  searchParts: number;
  /** Grows as pages are made. */
  warnings: Warnings;
  /** Newest first. */
  releases: ReleaseSite[];
  /** With a base, what differs from it. */
  changes?: Changes;
  implementations: Map<Text, Column[]>;
  live?: Live;
}

/** All that the pages of today, or of one release, are made from. */
export interface Site extends Wide {
  /** Itself, unless it is a release. */
  today: Site;
  release?: ReleaseSite;
  location: SiteLocation;
  catalog: Catalog;
  /** Each file that is published. */
  texts: Map<Page, Text>;
  /** Those files, each under a key that it has in every release. */
  lineages: Map<Page | string, Page>;
  /** Of each spec, deleted ones too. A release has none. */
  history: Map<Spec, SpecHistory>;
  protobuf: Map<Text, LinkedProtobuf>;
  relations: Relations;
  navigation: Navigation;
  /** The markup of a rendered text, or of a piece of one. */
  html(fragment: Fragment, setting: Omit<Setting, 'site'>): string;
  /** Where a link that `text` holds leads; nothing if it is dead. */
  hrefOf(url: string, text: Text): string | undefined;
}

export async function loadSite(
  source: SiteSource,
  stopwatch = new Stopwatch(),
  renderer = Renderer.over(source.workspace.cache),
): Promise<Site> {
  const { workspace, location, base } = source;
  const { root, config, snapshot } = workspace;
  const { assets, folder } = await stopwatch.stage('load the components', loadCompiled);
  const texts = await stopwatch.stage('render the texts', () =>
    renderer.map(snapshot.markdown, (file, lane) => {
      stopwatch.progress(`render ${file.path}`);
      return textOf(file, lane);
    }),
  );
  const catalog = await stopwatch.stage('find the specs', () =>
    catalogOf(workspace, { pages: texts.map((text) => text.published), history: source.history }),
  );

  const specs = await stopwatch.stage('find the versions', () => {
    const all = [...catalog.specs, ...catalog.timeline.removed];
    catalog.timeline.history?.fetch(
      all.flatMap((spec) => pastOf(spec, catalog)).flatMap(({ blob }) => (blob ? { blob } : [])),
    );
    return all;
  });
  const history = await stopwatch.stage('render old texts and diffs', async () => {
    const today = new Map(texts.map((text) => [text.published, text]));
    const entries = await renderer.map(
      specs,
      async (spec, lane): Promise<[Spec, SpecHistory]> => {
        stopwatch.progress(`render the history of ${spec.current.path}`);
        return [spec, await historyOf(spec, { catalog, today, renderer: lane })];
      },
      (spec) => spec.current.source.text.length * pastOf(spec, catalog).length,
    );
    return new Map(entries);
  });

  const site = await stopwatch.stage('link the specs', () => {
    const warnings: Warnings = new Map(source.notes.map((note) => [note, undefined]));
    const attachments = new Attachments(root, catalog.files, warnings);
    for (const url of Object.values(assets))
      attachments.files.set(url.slice(1), () => fs.readFileSync(folder + url));
    const wide: Wide = {
      ...{ config, assets, attachments, warnings, releases: [], implementations: new Map() },
      ...publishOwnFiles(config, attachments, !!base, warnings),
      title: config.title ?? homeTitleOf(catalog) ?? 'Specifications',
      repository: catalog.repository && repositoryAt(catalog.repository, config),
      searchParts: searchPartsFor(snapshot.markdown.reduce((sum, { text }) => sum + text.length, 0)),
      links: (config.links ?? []).map(({ label, href }) => ({
        label,
        href: href.replace(/^\/(?!\/)/, `${location.base}/`),
      })),
    };
    const lineages = new Map(catalog.published.map((page) => [page, page]));
    return arrange(wide, { catalog, location, texts, history, lineages }, renderer);
  });
  await stopwatch.stage('follow the requirements', () => addFormerIds(site, workspace.cache));
  site.implementations = await implementationsOf(workspace, site);
  site.releases.push(
    ...(await stopwatch.stage('render the releases', () => releasesOf(site, source, renderer))),
  );
  if (base)
    site.changes = await stopwatch.stage('compare with the base', () =>
      changesSince(base, workspace, site, renderer),
    );
  addWarnings(site);
  return site;
}
