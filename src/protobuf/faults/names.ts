import type { Fault } from '../fault.ts';
import type { Schema } from '../schema.ts';
import {
  jsonNameOf,
  type Definition,
  type Field,
  type Message,
  type Named,
  type Service,
  type Statement,
} from '../statements.ts';

interface Claim {
  name: string;
  by: Statement & Named;
}

export function* nameFaults(schema: Schema): Generator<Fault> {
  for (const [repeat, original] of schema.repeats) yield repeatFault(repeat, original);
  const counted = new Set(schema.members);
  for (const blocks of Map.groupBy(schema.blocks, (block) => block.package).values())
    yield* clashes(blocks.flatMap(({ members }) => members.filter((member) => counted.has(member))));
  for (const { members } of [...schema.messages, ...schema.services]) yield* clashes(members);
  for (const message of schema.messages) yield* jsonClashes(message);
}

function repeatFault(repeat: Definition | Service, original: Definition | Service): Fault {
  const { name, nameRange: range } = repeat;
  const related = { label: 'first defined at', range: original.nameRange };
  const same = contentOf(repeat) === contentOf(original);
  if (same && repeat.block !== original.block) {
    const message = `${name} is defined a second time, and the copies can drift apart. Keep one, or open this block with \`\`\`protobuf fragment.`;
    return { kind: 'repeated-definition', range, message, related };
  }
  const message = `${name} is already defined${same ? '' : ', differently'}. Keep one definition, or rename this one.`;
  return { kind: 'duplicate-name', range, message, related };
}

/** What it says, less comments and layout. */
function contentOf(statement: Statement): string {
  return JSON.stringify(statement, (key, value: unknown) =>
    /^(block|parent|comments|trailing|fields|values|methods)$|range$/i.test(key) ? undefined : value,
  );
}

/** The names that statements declare in the scope where they stand. */
function claimsOf(members: Statement[]): Claim[] {
  return members.flatMap((by): Claim[] => {
    if (by.kind === 'extend') return claimsOf(by.members);
    if (!('name' in by) || by.kind === 'option') return [];
    const own = { name: by.name, by };
    if (by.kind === 'enum' || by.kind === 'oneof') return [own, ...claimsOf(by.members)];
    if (by.kind !== 'field' || !(by.key || by.group)) return [own];
    const entry = jsonNameOf({ name: `_${by.name}`, options: [] });
    return [own, { name: by.group?.name ?? `${entry}Entry`, by }];
  });
}

function* clashes(members: Statement[]): Generator<Fault> {
  const taken = new Map<string, Claim['by']>();
  const blamed = new Set<Statement>();
  for (const { name, by } of claimsOf(members)) {
    const first = taken.get(name);
    if (!first) taken.set(name, by);
    if (!first || blamed.has(by)) continue;
    blamed.add(by);
    const why = [by, first].some(({ kind }) => kind === 'value')
      ? " An enum's values share a scope with the enum's neighbours, so each needs a name that none of them has."
      : by.name === first.name
        ? ''
        : ' A map or a group declares a message of that name.';
    const related = { label: 'first used at', range: first.nameRange };
    const message = `The name ${name} is already taken here.${why}`;
    yield { kind: 'duplicate-name', range: by.nameRange, message, related, subject: by };
  }
}

function* jsonClashes({ fields, block }: Message): Generator<Fault> {
  const isCustom = (field: Field): boolean => jsonNameOf(field) !== jsonNameOf({ ...field, options: [] });
  const [byDefault, byActual] = [new Map<string, Field>(), new Map<string, Field>()];
  for (const field of fields) {
    const [usual, actual] = [jsonNameOf({ ...field, options: [] }), jsonNameOf(field)];
    const first = byActual.get(actual) ?? (block.syntax === 'proto2' ? undefined : byDefault.get(usual));
    if (!byDefault.has(usual)) byDefault.set(usual, field);
    if (!byActual.has(actual)) byActual.set(actual, field);
    if (!first || first.name === field.name) continue;
    if (block.syntax === 'proto2' && !(isCustom(first) && isCustom(field))) continue;
    const message = `${field.name} and ${first.name} have the same name in JSON. Rename one of them.`;
    const related = { label: `${first.name} is defined at`, range: first.nameRange };
    yield { kind: 'duplicate-name', range: field.nameRange, message, related, subject: field };
  }
}
