import { derived, type Document } from '../model/document.ts';
import { sectionName, type Heading } from '../markdown/headings.ts';
import { contains } from '../base/range.ts';
import { blocksOf } from './blocks.ts';
import { Pairing } from './pairing.ts';
import { wordsIn } from './tokens.ts';

export type SectionChange =
  | { kind: 'added'; before?: undefined; after: Heading }
  | { kind: 'removed'; before: Heading; after?: undefined }
  | { kind: 'renamed'; before: Heading; after: Heading };

/** An anchor of the old text that no longer takes a reader where it did. */
export interface AnchorChange {
  kind: 'vanished' | 'redirected';
  anchor: string;
  /** The heading that had it; absent for an HTML id. */
  before: Heading | undefined;
  /** That section in the new text, if it is still there. */
  after: Heading | undefined;
  /** Where a redirected anchor leads now. */
  leadsTo?: Heading;
}

interface Section {
  heading: Heading;
  name: string;
  parent: string;
  /** Its own text, without that of its subsections. */
  body: string;
  firstChild: string;
  /** The names of the headings on either side. */
  place: string;
}

const sectionsOf = derived((document): Section[] => {
  const bodies = Map.groupBy(blocksOf(document), (block) => block.section);
  const headings = document.headings.filter(
    (each) => each.range.start !== document.meta.heading?.range.start,
  );
  const open: Heading[] = [];
  return headings.map((heading, index) => {
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
    const parent = sectionName(open.at(-1)?.text ?? '');
    open.push(heading);
    const body = (bodies.get(heading) ?? []).slice(1).map((block) => block.text.replace(/\s+/g, ' '));
    const next = headings[index + 1];
    const firstChild = next && next.depth > heading.depth ? sectionName(next.text) : '';
    const place = [headings[index - 1], next].map((each) => sectionName(each?.text ?? '')).join('\0');
    return { heading, place, name: sectionName(heading.text), parent, body: body.join('\n'), firstChild };
  });
});

/** The title and the inside of the changelog are left out: neither is a section that an implementer follows. */
export function compareSections(
  before: Document,
  after: Document,
): { sections: SectionChange[]; anchors: AnchorChange[] } {
  const pairing = new Pairing(sectionsOf(before), sectionsOf(after))
    .byKey(({ name }) => name, { unique: true })
    .byKey(({ parent, name, body }) => [parent, name, body].join('\0'))
    .byKey(({ name, body }) => (body ? `${name}\0${body}` : undefined), { unique: true })
    .byKey(({ parent, name }) => `${parent}\0${name}`, { unique: true })
    .byLikeness(({ name, body, firstChild }) => wordsIn(`${name} ${body || firstChild}`))
    .byKey(({ name }) => name)
    .byKey(({ body, firstChild }) => body || firstChild || undefined, { unique: true })
    .byKey(({ body, place }) => (body ? undefined : place), { unique: true });
  const pairs = [...pairing.pairs].map(([now, old]) => [old.heading, now.heading] as const);

  const outsideLog = (document: Document, { range }: Heading): boolean =>
    range.start === document.changelog?.range.start || !contains(document.changelog?.range, range.start);
  const sections: SectionChange[] = [
    ...pairing.added.map(({ heading }) => ({ kind: 'added' as const, after: heading })),
    ...pairs.flatMap(([old, now]) =>
      old.text === now.text ? [] : [{ kind: 'renamed' as const, before: old, after: now }],
    ),
    ...pairing.removed.map(({ heading }) => ({ kind: 'removed' as const, before: heading })),
  ].filter((each: SectionChange) =>
    each.after ? outsideLog(after, each.after) : outsideLog(before, each.before),
  );

  const successors = new Map(pairs);
  const inherited = new Set(successors.values());
  const bySlug = (document: Document): Map<string, Heading> =>
    new Map(document.headings.map((heading) => [heading.slug, heading]));
  const [olds, news, declared] = [bySlug(before), bySlug(after), new Set(after.anchors)];
  const anchors = before.anchors.flatMap((anchor): AnchorChange[] => {
    const [old, leadsTo] = [olds.get(anchor), news.get(anchor)];
    if (old && (old.range.start === before.meta.heading?.range.start || !outsideLog(before, old))) return [];
    const change = { anchor, before: old, after: old && successors.get(old) };
    if (!declared.has(anchor)) return [{ kind: 'vanished', ...change }];
    const astray = old && leadsTo && (change.after ? change.after !== leadsTo : inherited.has(leadsTo));
    return astray ? [{ kind: 'redirected', ...change, leadsTo }] : [];
  });
  return { sections, anchors };
}
