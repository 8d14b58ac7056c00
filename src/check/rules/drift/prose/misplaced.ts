import { headingAt, type Heading } from '../../../../markdown/headings.ts';
import { once } from '../../../../base/once.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import type { Definition, Message } from '../../../../protobuf/statements.ts';
import { nearest } from '../../../../base/nearest.ts';
import { membersIn, namesAround } from '../listings/members.ts';
import { differsInMiddle, isIdentifier, NameIndex } from '../names.ts';
import { mentionsIn, type Mention } from './mentions.ts';
import type { Miss } from './miss.ts';
import { vocabularyOf } from './vocabulary.ts';

/** "`Ping.nonse`", or "the `hops` field of `Ping`", where Ping has no such field. */
export function notInOwner({ name, after }: Mention, scope: Scope): Miss | undefined {
  const dotted = /^([A-Z]\w*)\.(\w+)$/.exec(name);
  const [owner, member] = dotted
    ? dotted.slice(1)
    : [/^ field (?:of|in) (?:the |an? |each )?([A-Z]\w+)/.exec(after)?.[1], name];
  if (!owner || !member || !isIdentifier(member) || /^(md|proto|json|go|rs|js|ts|nim|py|sol)$/.test(member))
    return undefined;
  const { declared, otherwise } = vocabularyOf(scope);
  const owners = (declared.get(owner) ?? []).flatMap(({ statement, scope: home }) =>
    statement.kind === 'message' || statement.kind === 'enum' ? [{ statement, scope: home }] : [],
  );
  const [at] = owners;
  if (!at || otherwise.has(member) || owners.some(({ statement }) => mayHold(statement, member)))
    return undefined;
  const suggestion = nearest(member, namesAround(member, at.statement));
  const noun = at.statement.kind === 'enum' ? 'value' : 'field';
  const message = `${owner} has no ${noun} \`${member}\`.${suggestion ? ` Did you mean \`${suggestion}\`?` : ''}`;
  return { message, suggestion, at };
}

function mayHold(definition: Definition, name: string): boolean {
  const { byName, related, reserved } = membersIn(definition);
  return definition.incomplete || byName.has(name) || related.has(name) || reserved.has(name);
}

interface Section {
  /** The fields of the messages that it defines. */
  fields: Map<string, Miss['at'] & { message: Message }>;
  index: NameIndex;
  mentioned: Set<string>;
}

const sectionsOf = once((scope: Scope): Map<Heading | undefined, Section> => {
  const { headings } = scope.text.document;
  const { messages, repeats } = scope.schema;
  const shown = [...messages, ...[...repeats.keys()].filter((each) => each.kind === 'message')];
  const mentions = Map.groupBy(mentionsIn(scope), ({ range }) => headingAt(headings, range.start));
  const sections = new Map<Heading | undefined, Section>();
  for (const [heading, own] of Map.groupBy(shown, ({ range }) => headingAt(headings, range.start))) {
    const fields = new Map(
      own.flatMap((message) =>
        message.fields.map((statement) => [statement.name, { statement, message, scope }]),
      ),
    );
    const mentioned = new Set(mentions.get(heading)?.map(({ name }) => name));
    sections.set(heading, { fields, index: new NameIndex(fields.keys()), mentioned });
  }
  return sections;
});

/** A section defines a field and never speaks of it, but speaks of one that differs from it in a middle word. */
export function notInSection({ name, range }: Mention, scope: Scope): Miss | undefined {
  const section = sectionsOf(scope).get(headingAt(scope.text.document.headings, range.start));
  if (!section || section.fields.has(name) || !/^[a-z]\w*$/.test(name)) return undefined;
  const { fields, index, mentioned } = section;
  const at = fields.get(
    index.around(name).find((each) => differsInMiddle(name, each) && !mentioned.has(each)) ?? '',
  );
  const { declared, otherwise } = vocabularyOf(scope);
  const owners = (declared.get(name) ?? []).slice(0, 20).flatMap(({ within }) => within ?? []);
  if (
    !at ||
    (owners.length === 0 && otherwise.has(name)) ||
    owners.some((owner) => mentioned.has(owner.name))
  )
    return undefined;
  const whose = owners[0] ? `\`${name}\` is a field of ${owners[0].path}` : `The schema has no \`${name}\``;
  const message = `${whose}. Did you mean \`${at.statement.name}\` of ${at.message.path}, which this section defines?`;
  return { message, suggestion: at.statement.name, at };
}
