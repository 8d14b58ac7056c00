import { KNOWN_KEYS } from '../../model/header/entry.ts';
import type { Reference } from '../../model/header/references.ts';
import type { Spec } from '../../model/specs.ts';
import { editorsOf, specLink, type Link } from './names.ts';
import { dateOf, type SpecPage } from './spec-pages.ts';
import { capitalized } from './status.ts';

type Fact = [term: string, values: Link[]];

/** Keys that speak to a site generator, not to a reader. */
const FOR_GENERATORS =
  /^(layout|parent|grand_parent|has_children|has_toc|nav_\w+|sidebar\w*|weight|draft|toc|id)$/;

function asLink(text: string): Link {
  return /^https?:\/\/\S+$/.test(text) ? { text: URL.parse(text)?.host ?? text, href: text } : { text };
}

/** What the header of a spec's page lists under its status. */
export function factsOf(page: SpecPage): Fact[] {
  const { site, spec, text, entry } = page;
  const { meta } = text.published.outline;
  const { href } = site.location;
  const reference = ({ number, text }: Reference): Link => {
    const [named] = site.catalog.specsNumbered(number);
    return named ? specLink(named, site) : { text };
  };
  const tag = (text: string): Link => ({
    text,
    href: `${href('/')}?tag=${encodeURIComponent(text.toWellFormed())}#_specs`,
  });
  const date = dateOf(page);
  const people = meta.entries.some(({ key }) => key.startsWith('editor')) ? 'Editors' : 'Authors';
  return [
    ['Version', meta.version ? [{ text: meta.version, href: entry && href(entry.version.url) }] : []],
    ['Date', date ? [{ text: date }] : []],
    [people, editorsOf(meta).map((text) => ({ text }))],
    ['Requires', meta.requires.map(reference)],
    ['Replaces', meta.replaces.map(reference)],
    ['Replaced by', site.relations.sourcesOf(spec, 'replaces').map((each) => specLink(each, site))],
    ['Tags', meta.tags.map(tag)],
    ...meta.entries
      .filter(({ key, shape }) => !KNOWN_KEYS.has(key) && !FOR_GENERATORS.test(key) && shape !== 'map')
      .map(({ key, values }): Fact => [
        capitalized(key.replaceAll('_', ' ')),
        values.map(({ text }) => asLink(text)),
      ]),
  ];
}

export function relatedOf({ site, spec, text }: SpecPage): Fact[] {
  const rows: [string, Spec[]][] = [
    ['Required by', site.relations.sourcesOf(spec, 'requires')],
    ['Referred to by', site.relations.sourcesOf(spec, 'mentions')],
    ['Refers to', text.commit ? [] : site.relations.targetsOf(spec, 'mentions')],
  ];
  return rows
    .filter(([, specs]) => specs.length > 0)
    .map(([term, specs]) => [term, specs.map((each) => specLink(each, site))]);
}
