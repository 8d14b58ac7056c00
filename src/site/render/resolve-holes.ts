import { posix } from 'node:path';
import { tryDecode } from '../../model/addresses.ts';
import { findAnchor } from '../../model/anchors.ts';
import type { Page, Published } from '../../model/page.ts';
import { resolveLink } from '../../model/resolve-link.ts';
import { versionKey } from '../../model/version-number.ts';
import { Html, markup, serialize, type Content } from './markup.ts';
import { hashOf } from '../location.ts';
import { codeMarkup } from './code.ts';
import type { Fragment, Hole } from './fragment.ts';
import type { Site } from '../site.ts';
import type { HistoryEntry } from '../content/history.ts';
import type { Text } from '../content/texts.ts';

const SAFE_SCHEME = /^(\/\/|(https?|ftp|mailto|tel|ircs?|xmpp|matrix|ip[fn]s|magnet|urn):)/i;

export interface Setting {
  site: Site;
  text: Text;
  /** Of the text's spec. */
  history?: HistoryEntry[];
  /** Whether the fragment stands on another page than the text's own. */
  quoted?: boolean;
}

type HoleOf<Kind> = Extract<Hole, { kind: Kind }>;

function textHref(
  url: string,
  target: Published,
  written: string,
  { site, text, quoted }: Setting,
): string | undefined {
  // Housekeeping is published only where a page of today links to it.
  const page = site.catalog.page(target.path);
  if (page === target && !site.texts.has(page)) return undefined;
  const anchor = findAnchor(target, written);
  const here = !quoted && target === text.published && url === target.url;
  if (!here || !written) return site.location.href(url, anchor);
  return anchor === undefined ? undefined : hashOf(anchor || '_top');
}

/** Where a link leads; nothing if it is dead, or could run. */
export function hrefOf(url: string, setting: Setting): string | undefined {
  const { site, text } = setting;
  const target = resolveLink(url, text.published, site.catalog);
  if (target.kind === 'external') return SAFE_SCHEME.test(url.trim()) ? url.trim() : undefined;
  const lines =
    target.lines && 'text' in target && site.repository?.link('blob', target.text.path, text.commit);
  if (lines) return `${lines}?plain=1#${target.lines}`;
  // A release has each text at one address only.
  if (target.kind === 'text')
    return textHref(site.release ? target.text.url : target.url, target.text, target.anchor, setting);
  if (target.kind === 'made')
    return (target.url === '/' ? site : site.today).location.href(target.url, target.anchor);
  if (target.kind === 'folder') return site.repository?.link('tree', target.path, text.commit);
  if (target.kind === 'repository') {
    const page = encodeURI(target.path.slice('../../'.length).toWellFormed());
    return site.repository && `${site.repository.url}/${page}${/[?#][^]*/.exec(url.trim())?.[0] ?? ''}`;
  }
  const file = site.attachments.urlOf(target, text.tree);
  if (file) return site.today.location.href(file, target.anchor);
  if (!text.commit) return undefined;
  if (site.release)
    return /^\/(spec|v)\//.test(url) ? hrefOf(url, { ...setting, site: site.today }) : undefined;
  const moved = site.catalog.timeline.pageOnceAt(target.path.replace(/^\//, ''));
  return moved && isPublished(moved, site) ? textHref(moved.url, moved, target.anchor, setting) : undefined;
}

function isPublished(page: Page, { texts, catalog }: Site): boolean {
  return texts.has(page) || catalog.timeline.removed.some(({ current }) => current === page);
}

/** The address of an image that the site itself, or a host that it trusts, can serve. */
function sourceOf(url: string, { site, text }: Setting): string | undefined {
  const remote = URL.parse(url, 'https://site.invalid');
  if (remote?.protocol === 'https:' && site.config.imageHosts?.includes(remote.host)) return remote.href;
  if (/^data:image\//i.test(url)) return url;
  const target = resolveLink(url, text.published, site.catalog);
  const file = site.attachments.urlOf(target, text.tree);
  // Revisions and releases are many, and nobody can mend them.
  if (
    !file &&
    target.kind !== 'external' &&
    !site.attachments.isPointer(target) &&
    (!text.commit || (!site.release && text.published.outline.meta.version))
  ) {
    const where = text.commit ? `The old version ${text.published.url}` : text.published.path;
    site.warnings.set(`${where}: the image "${tryDecode(url)}" is missing.`, text.published.source);
  }
  return file && site.today.location.href(file, target.anchor);
}

/** An image on another host would tell that host of each reader, so it becomes a link. */
function image({ url, alt, attributes, linked }: HoleOf<'image'>, setting: Setting): Content {
  const source = sourceOf(url, setting);
  // The name of a badge's file says nothing, and where it leads does.
  const name =
    alt ||
    (!source && URL.parse(linked ?? '')?.host) ||
    tryDecode(posix.basename(url.replace(/[?#][^]*/, ''))).slice(0, 80);
  if (source)
    return markup`<img src="${source}" alt="${linked ? name : alt}" loading="lazy"${new Html(attributes)}>`;
  const id = new Html(/ id="[^"]*"/.exec(attributes)?.[0] ?? '');
  if (!/^(https?:)?\/\//i.test(url)) return markup`<span class="no-image"${id}>Missing image: ${name}</span>`;
  return linked
    ? markup`<span${id}>${name}</span>`
    : markup`<a class="no-image" href="${url}"${id}>Image: ${name}</a>`;
}

function version({ version: written }: HoleOf<'version'>, { site, history = [] }: Setting): Content {
  const entry =
    history.find(({ name }) => name === written) ??
    history.find(({ name }) => versionKey(name) === versionKey(written));
  if (!entry) return written;
  const { diff } = entry;
  return markup`<a href="${site.location.href(entry.url)}">${written}</a>${
    diff &&
    markup` <a class="diff-link" href="${site.location.href(diff.url)}" aria-label="Diff of ${written}">diff</a>`
  }`;
}

function protobuf({ offset, code, runs }: HoleOf<'protobuf'>, { site, text }: Setting): Content {
  const marks = (site.protobuf.get(text)?.names[offset] ?? []).map(({ start, end, anchor, defines, url }) => {
    const href = url ? site.location.href(url, anchor) : hashOf(anchor);
    const open = markup`<a href="${href}"${defines && markup` id="${anchor}"`}>`.text;
    return { start, end, open, close: '</a>' };
  });
  return new Html(codeMarkup(code, runs, marks));
}

function resolveHole(hole: Hole, setting: Setting): Content {
  switch (hole.kind) {
    case 'link': {
      const href = hrefOf(hole.url, setting);
      const attributes = new Html(hole.attributes);
      return href === undefined
        ? markup`<a class="dead"${attributes}>`
        : markup`<a href="${href}"${attributes}>`;
    }
    case 'source': {
      const source = sourceOf(hole.url, setting);
      return source && markup`<source srcset="${source}"${new Html(hole.attributes)}>`;
    }
    case 'image':
      return image(hole, setting);
    case 'version':
      return version(hole, setting);
    case 'protobuf':
      return protobuf(hole, setting);
    case 'heading':
    case 'sections':
      return '';
  }
}

/** Completes a fragment with what only the whole site knows. */
export function resolveHoles(fragment: Fragment, setting: Setting): string {
  const html = fragment
    .map((part) => (typeof part === 'string' ? part : serialize(resolveHole(part, setting))))
    .join('');
  return setting.quoted ? html : withFormerAnchors(html, setting.text);
}

/** A link to a requirement outlasts a mended typo, which gives it a new id. */
function withFormerAnchors(html: string, { formerIds, rendered }: Text): string {
  if (!formerIds?.size) return html;
  const taken = new Set(rendered.requirements.map(({ id }) => id));
  return html.replace(/<span(?: class="req")? id="(req-[^"]+)">/g, (opening, id: string) => {
    const former = formerIds.get(id)?.kept.filter((each) => !taken.has(each) && taken.add(each)) ?? [];
    return former.map((each) => `<span id="${each}"></span>`).join('') + opening;
  });
}
