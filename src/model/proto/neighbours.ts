import { posix } from 'node:path';
import type { Catalog } from '../catalog.ts';
import type { Published } from '../page.ts';
import { resolveLink } from '../resolve-link.ts';
import type { Version } from '../versions.ts';

/**
 * The texts whose types `text` may use, nearest first: the specs that it requires or links to, then
 * those that they require. It goes by outlines, and only as far as it is asked to.
 */
export function* neighboursOf(text: Published, catalog: Catalog): Generator<Published> {
  const required = ({ outline }: Published): Published[] =>
    outline.meta.requires
      .flatMap(({ number }) => catalog.specsNumbered(number))
      .flatMap((spec) => spec.editions);
  const linked = text.outline.links.flatMap(({ url }) => linkedSpec(url, text, catalog) ?? []);
  const queue = new Set([...required(text), ...linked]);
  for (const each of queue) {
    const { number } = each.outline.meta;
    if (number === undefined || number === text.outline.meta.number) continue;
    for (const candidate of contemporaries(each, text, catalog))
      if (candidate.outline.protobuf === 'schema') yield candidate;
    for (const next of required(each)) queue.add(next);
  }
}

/** A link counts even if it is dead or names the site in full: that is a mistake for the link rules, if any. */
function linkedSpec(url: string, from: Published, catalog: Catalog): Published | undefined {
  const target = resolveLink(url, from, catalog);
  if (target.kind === 'text') return target.text;
  const path =
    target.kind === 'missing' ? target.path : target.kind === 'external' && URL.parse(url)?.pathname;
  if (!path) return undefined;
  const local = resolveLink(path.replace(/^\/*/, '/'), from, catalog);
  if (local.kind === 'text') return local.text;
  const name = posix.basename(path);
  return /^\d.*\.md$/.test(name) ? catalog.pages.find((page) => page.path.endsWith(`/${name}`)) : undefined;
}

/** An old version means the types of its own day, so it looks first at the versions that were out by then. */
function contemporaries(neighbour: Published, text: Published, catalog: Catalog): Published[] {
  const { commit, date } = text as Partial<Version>;
  const page = commit && !('version' in neighbour) && catalog.page(neighbour.path);
  const spec = page && catalog.specOf(page);
  if (!spec) return [neighbour];
  const versions = catalog.versionsOf(spec);
  const out = versions.filter((each) => date && each.date && each.date <= date);
  return [...new Set([...out.slice(0, 1), neighbour, ...versions])];
}
