import { headingAt } from '../../../../markdown/headings.ts';
import { once } from '../../../../base/once.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import type { Field, Message } from '../../../../protobuf/statements.ts';
import { rangeOf } from '../../../../base/range.ts';
import { nodesOf, textOf } from '../../../../markdown/tree.ts';
import { keyOf } from '../names.ts';
import { compare, type Conflict } from './compare.ts';
import type { Listing } from './listing.ts';
import type { Member } from './members.ts';
import { listingsOf } from './read.ts';
import { Subjects, type Subject } from './subject.ts';

export interface Described extends Subject {
  listing: Listing;
  conflicts: Conflict[];
  covered: Set<Member>;
}

/** A lead-in with one of these promises some of the fields only. */
const SOME =
  /\b(some|only|among|such as|including|new|adds?|added|additional|extra|other|relevant|notable|important|required|mandatory|optional|except)\b/i;
/** With one of these it may, and only numbers or types show that it does not. */
const PERHAPS_SOME = /\b(includes?|must|should|may|if|when)\b/i;

/** Each listing that describes a message or an enum, with all that it gets wrong. */
export const describedIn = once((scope: Scope): Described[] => {
  const subjects = new Subjects(scope);
  const described = listingsOf(scope.text.document).flatMap((listing) => {
    const subject = subjects.of(listing);
    return subject ? [{ ...subject, listing, ...compare(listing, subject.definition, scope) }] : [];
  });
  const mentioned = mentionsBySection(scope);
  for (const [definition, all] of Map.groupBy(described, (each) => each.definition)) {
    if (definition.kind === 'enum' || all.some(({ listing }) => listing.elided)) continue;
    const whole = all.find((each) => claimsAll(each, definition));
    if (!whole) continue;
    // A message may be described in several parts, but a passing list does not make up for its table.
    const parts = all.filter(({ listing }) => listing.formal || !whole.listing.formal);
    const covered = new Set(parts.flatMap((each) => [...each.covered]));
    const inProse = (field: Field): boolean => !whole.listing.formal && mentioned(whole.listing, field.name);
    const deprecated = ({ options }: Field): boolean => options.some(({ name }) => name === 'deprecated');
    const absent = definition.fields.filter(
      (field) => !covered.has(field) && !inProse(field) && !deprecated(field),
    );
    if (absent[0]) whole.conflicts.push(omission(whole.listing, definition, absent, absent[0]));
  }
  return described;
});

/** Whether the listing sets out to give every field. */
function claimsAll({ listing, introduced, covered }: Described, { fields }: Message): boolean {
  const [last] = listing.before;
  const lead = last?.type === 'paragraph' ? (textOf(last).slice(-300).split(/\.\s/).at(-1) ?? '') : '';
  const most = covered.size * 2 >= fields.length;
  if (SOME.test(lead)) return false;
  if (listing.formal) return introduced || most;
  return introduced && most && !PERHAPS_SOME.test(lead) && listing.entries.some(({ passing }) => !passing);
}

function mentionsBySection({ text: { document } }: Scope): (listing: Listing, name: string) => boolean {
  const place = (offset: number, name: string): string =>
    `${headingAt(document.headings, offset)?.slug} ${keyOf(name)}`;
  const mentions = new Set(
    nodesOf(document.tree, 'inlineCode').map((node) => place(rangeOf(node).start, node.value)),
  );
  return ({ range }, name) => mentions.has(place(range.start, name));
}

function omission({ form, head }: Listing, { path }: Message, absent: Field[], first: Field): Conflict {
  const names = absent.slice(0, 5).map(({ name, number }) => `\`${name}\` (${number})`);
  const more = absent.length > names.length ? ` and ${absent.length - names.length} more` : '';
  const message = `The ${form} leaves out the ${absent.length > 1 ? 'fields' : 'field'} ${names.join(', ')}${more} of ${path}.`;
  return { range: head, message, related: { label: 'defined at', range: first.nameRange } };
}
