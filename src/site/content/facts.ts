import { entriesFor, fieldOf, type MetaEntry } from '../../model/header/entry.ts';
import { statusEntryOf } from '../../model/header/meta.ts';
import { itemsOf, referencesOf } from '../../model/header/references.ts';
import type { Page } from '../../model/page.ts';
import type { Spec } from '../../model/specs.ts';
import type { Site } from '../site.ts';
import { chaptersOf, listOf, nameOf, specLink, type Link, type Phrase } from './names.ts';
import { updatedOf, type SpecPage } from './spec-pages.ts';
import { capitalized } from './status.ts';
import type { Text } from './texts.ts';

export type Fact = [term: string, value: Phrase];

/** Keys that speak to a site generator, or that the page shows in another place. */
const NOT_FOR_READERS =
  /^(layout|parent|grand_parent|has_children|has_toc|nav_\w+|sidebar\w*|weight|draft|toc|id|slug|name|title|description|lang|permalink|redirect_from|errata)$/;

/** A value with the links that it has in the file, or that its addresses are. */
function linked(value: string, text: Text, site: Site): Phrase {
  const link = text.rendered.headerLinks.find((each) => value.includes(each.text));
  const [words, url] = link ? [link.text, link.url] : [/https?:\/\/[^\s<>,)]+/.exec(value)?.[0]];
  if (!words) return value ? [value] : [];
  const at = value.indexOf(words);
  const shown = /^https?:/.test(words)
    ? words.replace(/^https?:\/\/([^]{0,48})([^]*)/, (_, start, rest) => start + (rest && '…'))
    : words;
  const href = site.hrefOf(url ?? words, text);
  return [
    ...linked(value.slice(0, at), text, site),
    { text: shown, href },
    ...linked(value.slice(at + words.length), text, site),
  ];
}

function valueOf(entry: MetaEntry, text: Text, site: Site): Phrase {
  const field = fieldOf(entry.key);
  const tag = (name: string): Link => ({
    text: name,
    href: `${site.location.href('/')}?tag=${encodeURIComponent(name.toWellFormed())}#_specs`,
  });
  if (field === 'tags') return listOf(itemsOf(entry).map((item) => tag(item.text)));
  if (field === 'editors') return listOf(itemsOf(entry).map((item) => linked(nameOf(item.text), text, site)));
  if (field !== 'requires' && field !== 'replaces' && field !== 'supersededBy' && entry.key !== 'required_by')
    return listOf(entry.values.map((value) => linked(value.text, text, site)));
  return listOf(
    referencesOf(entry).map((reference) => {
      const [spec] = site.catalog.resolve(reference, text.published.path);
      return spec ? specLink(spec, site) : linked(reference.text, text, site);
    }),
  );
}

/** Every key of a text's header, but for those in `shown`. */
export function headerFactsOf(text: Text, site: Site, shown: (MetaEntry | undefined)[] = []): Fact[] {
  const { entries, stated } = text.published.outline.meta;
  return entries
    .filter(
      (entry) =>
        !shown.includes(entry) && entry.form !== 'section' && !text.rendered.keysInBody.includes(entry.key),
    )
    .filter(({ key }) => !NOT_FOR_READERS.test(key) && key !== stated?.key?.toLowerCase())
    .map((entry) => [
      capitalized(entry.key.replace(/_/g, ' ').replace(/^(author|editor)$/, '$1s')),
      valueOf(entry, text, site),
    ]);
}

/** What the header of a spec's page lists under its status. */
export function factsOf({ site, spec, text, entry }: SpecPage): Fact[] {
  const { meta } = text.published.outline;
  const { href } = site.location;
  const links = (pages: Page[], name: (page: Page) => string): Phrase =>
    text.commit && !site.release
      ? []
      : listOf(pages.map((page) => ({ text: name(page), href: href(page.url) })));
  const { chapter = [], translation = [] } = Object.groupBy(
    chaptersOf(spec),
    (page) => site.catalog.roleOf(page).kind,
  );
  const archived = spec.editions.filter(
    (page) => page !== text.published && site.catalog.roleOf(page).kind === 'older edition',
  );
  const isVersion = entry?.kind === 'version';
  const updated = updatedOf(text, site) ?? (isVersion ? undefined : entry?.date);
  const [status, version] = [
    statusEntryOf(meta.entries),
    meta.version ? entriesFor(meta.entries, 'version')[0] : undefined,
  ];
  // A status that says more than its badge is listed too, as is what follows the version.
  const written = headerFactsOf(text, site, [
    version,
    (status?.values[0]?.text.length ?? 0) <= 30 ? status : undefined,
  ]);
  const rest = version?.values[0]?.text.split(meta.version ?? '')[1] ?? '';
  const date = /\d{4}/.test(rest) ? undefined : isVersion ? entry.date : meta.date;
  const heirs = meta.entries.some(({ key }) => fieldOf(key) === 'supersededBy')
    ? []
    : site.relations.sourcesOf(spec, 'replaces');
  return [
    [
      'Version',
      meta.version ? [{ text: meta.version, href: isVersion ? href(entry.url) : undefined }, rest] : [],
    ],
    ['Date', date && !written.some(([, value]) => value.includes(date)) && meta.version ? [date] : []],
    ['Last changed', updated && !(isVersion && updated === date) ? [updated] : []],
    ...written,
    ['Replaced by', listOf(heirs.map((each) => specLink(each, site)))],
    ['Chapters', links(chapter, ({ outline }) => outline.meta.title)],
    ['Translations', links(translation, ({ outline }) => outline.meta.lang ?? outline.meta.title)],
    ['Older editions', links(archived, ({ outline, path }) => outline.meta.version ?? path)],
  ];
}

export function relatedOf({ site, spec, text, entry }: SpecPage): Fact[] {
  const rows: [string, Spec[]][] = [
    ['Required by', site.relations.sourcesOf(spec, 'requires')],
    ['Referred to by', site.relations.sourcesOf(spec, 'mentions')],
    ['Refers to', text.commit && !site.release ? [] : site.relations.targetsOf(spec, 'mentions')],
  ];
  // They are those of today, and would repeat on each page of a long history.
  return rows
    .filter(([, specs]) => specs.length > 0 && !(text.commit && entry?.kind === 'revision'))
    .map(([term, specs]) => [term, listOf(specs.map((each) => specLink(each, site)))]);
}
