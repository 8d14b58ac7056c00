import { labelOf } from '../../model/header/meta.ts';
import { versionKey } from '../../model/version-number.ts';
import { eventsOf, type SpecEvent } from '../content/events.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';

const MAX_ENTRIES = 100;

function timeOf({ date, landed }: SpecEvent): string {
  return date && !landed?.startsWith(date) ? `${date}T00:00:00Z` : (landed ?? '').replace('.000', '');
}

function feedEntry(event: SpecEvent, { location }: Site, idOf: (href: string) => string): Content {
  const { spec, version, status, formerStatus, entry } = event;
  const url = location.absolute(entry?.version.url ?? spec.url);
  const name = [labelOf(spec.meta), version].filter(Boolean).join(' ');
  const logged = [...spec.editions, entry?.text.published]
    .flatMap((text) => text?.outline.changelog?.entries ?? [])
    .find((each) => version && versionKey(each.version) === versionKey(version));
  const summary = formerStatus
    ? `The status changed from ${formerStatus} to ${status}.`
    : logged?.changes || spec.meta.description || spec.meta.title;
  return markup`<entry>
    <id>${idOf(url)}${formerStatus && `#status-${timeOf(event)}-${encodeURIComponent(status?.toWellFormed() ?? '')}`}</id>
    <title>${formerStatus ? `${name} is now ${status}` : name}</title>
    <link href="${url}"/>
    <updated>${timeOf(event)}</updated>
    <summary>${summary}</summary>
  </entry>${'\n'}`;
}

/** An Atom feed of new versions and changes of status. Its times are those of the events, never of the build. */
export function feed(site: Site): string {
  const { location, title, config } = site;
  // An id must be absolute, even where the site's address is not known.
  const idOf = (href: string): string => (location.origin ? href : `urn:specshelf:site${href}`);
  const shown = eventsOf(site)
    .filter((event) => event.date && (event.entry || event.formerStatus || !event.version))
    .slice(0, MAX_ENTRIES);
  return markup`<?xml version="1.0" encoding="utf-8"?>${'\n'}
    <feed xmlns="http://www.w3.org/2005/Atom">
      <id>${idOf(location.absolute('/'))}</id>
      <title>${title}</title>
      ${config.description && markup`<subtitle>${config.description}</subtitle>`}
      <link rel="self" href="${location.absolute('/feed.xml')}"/>
      <link href="${location.absolute('/changelog/')}"/>
      <author><name>${title}</name></author>
      <updated>${shown.map(timeOf).sort().at(-1) ?? '1970-01-01T00:00:00Z'}</updated>${'\n'}
      ${shown.map((event) => feedEntry(event, site, idOf))}
    </feed>${'\n'}`.text;
}
