import type { PlacedFrame } from '../frame/frame.ts';
import { joined, markup, type Content } from '../render/markup.ts';
import { hashOf } from '../location.ts';
import type { Site } from '../site.ts';
import { navigationOf, type NavGroup, type NavLink } from '../content/navigation.ts';
import type { View } from './view.ts';

export const ICON_URL = '/_icon.svg';

/** Puts views into the frame. */
export class Layout {
  readonly #site: Site;
  readonly #frame: PlacedFrame;
  readonly #navigation: NavGroup[];
  readonly #logo: string | undefined;

  constructor(site: Site, frame: PlacedFrame) {
    this.#site = site;
    this.#frame = frame;
    this.#navigation = navigationOf(site);
    const { logo } = site.config;
    this.#logo = logo && site.attachments.urlOfPath(logo.replaceAll('\\', '/').replace(/^\.\//, ''));
    if (logo && !this.#logo) site.warnings.set(`The logo "${logo}" is missing.`, undefined);
  }

  render(view: View): string {
    const { location, title } = this.#site;
    const logo = this.#logo && markup`<img src="${location.href(this.#logo)}" alt="">`;
    return this.#frame.fill({
      head: this.#head(view),
      brand: markup`<a class="brand" href="${location.href('/')}">${logo}<span>${title}</span></a>`,
      sidebar: this.#navigation.map((group) => this.#group(group, view.section ?? view.url)),
      main: main(view),
    });
  }

  #head(view: View): Content {
    const { location, title: siteTitle, config, searchParts } = this.#site;
    const description = view.description || config.description;
    const canonical = location.absolute(view.canonical ?? view.url);
    return markup`
      <title>${view.title === siteTitle ? siteTitle : `${view.title} | ${siteTitle}`}</title>
      ${description && markup`<meta name="description" content="${description}"><meta property="og:description" content="${description}">`}
      ${view.unlisted && markup`<meta name="robots" content="noindex">`}
      <link rel="canonical" href="${canonical}">
      <meta property="og:title" content="${view.title}">
      <meta property="og:type" content="${view.path && view.url !== '/' ? 'article' : 'website'}">
      <meta property="og:url" content="${canonical}">
      <meta property="og:site_name" content="${siteTitle}">
      ${this.#logo && markup`<meta property="og:image" content="${location.absolute(this.#logo)}">`}
      <meta name="twitter:card" content="summary">
      <link rel="icon" href="${location.href(this.#logo ?? ICON_URL)}">
      <link rel="alternate" type="application/atom+xml" title="New versions" href="${location.href('/feed.xml')}">
      ${view.needs?.includes('maths') && markup`<link rel="stylesheet" href="${location.href('/_maths/Temml-Local.css')}">`}
      ${view.needs?.includes('diagrams') && markup`<link rel="modulepreload" href="${location.href('/_mermaid/mermaid.esm.min.js')}">`}
      ${config.accent && markup`<style>:root{--accent:${config.accent}}</style>`}
      ${searchParts > 1 && markup`<meta name="specshelf:search-parts" content="${searchParts}">`}
      ${view.head}`;
  }

  #group({ label, links }: NavGroup, current: string): Content {
    const item = ({ label, url, suffix, count }: NavLink): Content => {
      const here = url === current && !suffix && markup` aria-current="page"`;
      const href = this.#site.location.href(url) + (suffix ?? '');
      return markup`<li><a href="${href}"${here}>${label}${count && markup` <small>${count}</small>`}</a></li>`;
    };
    return markup`${label && markup`<p>${label}</p>`}<ul>${links.map(item)}</ul>`;
  }
}

/** Lets a long name such as PushNotificationRequest wrap between its words. */
function breakable(text: string): Content {
  return /\w{20}/.test(text) ? joined(text.split(/(?<=[a-z_])(?=[A-Z])/), markup`<wbr>`) : text;
}

function main({ article, contents = [], bar, path, url, canonical = url }: View): Content {
  // For those who index a larger site that holds this one: the same texts as in our own index.
  const searched = path && canonical === url && markup` data-pagefind-body`;
  const listed = contents.length > 1;
  const opener = listed && markup`<button class="toc-opener" popovertarget="_contents">Contents</button>`;
  const entries = contents.map(
    ({ level, text, anchor }) =>
      markup`<li${level > 2 && markup` class="sub"`}><a href="${hashOf(anchor)}">${breakable(text)}</a></li>`,
  );
  return markup`
    ${(bar || listed) && markup`<div class="bar ${bar?.tone ?? 'bare'}"><div>${bar?.content}${opener}</div></div>`}
    <div class="columns">
      ${listed && markup`<nav class="toc" id="_contents" popover aria-label="On this page"><p>On this page</p><ol>${entries}</ol></nav>`}
      <article${searched}>${article}</article>
    </div>`;
}
