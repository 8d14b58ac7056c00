import { isOpen } from '../faults/enums.ts';
import { faultsOf } from '../faults/faults.ts';
import { once } from '../../base/once.ts';
import { typesNamedBy } from '../statements.ts';
import type { Placed } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { membersOf, type Definition, type Enum, type Statement } from '../statements.ts';

type Omitted = Map<Statement, string>;

/** The statements that cannot go into a file that compiles, each with the reason: those at fault, and those that need them. */
export function omissionsOf(scopes: Scope[]): Omitted {
  const omitted: Omitted = new Map();
  const omit = (statement: Statement, reason: string): unknown =>
    omitted.set(statement, omitted.get(statement) ?? reason);
  for (const { subject, message } of scopes.flatMap(faultsOf)) if (subject) omit(subject, message);
  for (const each of scopes.flatMap(({ schema }) => schema.enums))
    for (const found of strandedInEnum(each, omitted)) omit(...found);
  const lossesOf = once(({ members }: Definition) => {
    const lost = members.filter((member) => omitted.has(member));
    return new Set(lost.map((member) => (member.kind === 'value' ? `value ${member.name}` : member.kind)));
  });
  for (const scope of scopes) {
    const { statements } = scope.schema;
    for (const placed of statements)
      for (const found of strandedByType(placed, scope, omitted, lossesOf)) omit(...found);
    for (const { statement } of statements) {
      const holdsFields = statement.kind === 'oneof' || statement.kind === 'extend';
      if (holdsFields && membersOf(statement, 'field').every((field) => omitted.has(field)))
        omit(statement, 'None of its fields is valid.');
    }
  }
  return omitted;
}

function* strandedInEnum(each: Enum, omitted: Omitted): Generator<[Statement, string]> {
  const values = each.values.filter((value) => !omitted.has(value));
  if (!values[0] || (values[0].number !== 0 && isOpen(each))) yield [each, 'Its first value is not valid.'];
  const alias = membersOf(each, 'option').find(
    (option) => option.name === 'allow_alias' && option.value.text === 'true' && !omitted.has(option),
  );
  const twins = [...Map.groupBy(values, ({ number }) => number).values()].flatMap((group) => group.slice(1));
  if (alias && twins.length === 0) yield [alias, 'No two values share a number.'];
  if (!alias) for (const twin of twins) yield [twin, 'Another value has its number.'];
}

function* strandedByType(
  { statement, within, block }: Placed,
  scope: Scope,
  omitted: Omitted,
  lossesOf: (definition: Definition) => Set<string>,
): Generator<[Statement, string]> {
  const isKept = (each: Definition | undefined): boolean =>
    !each || (!omitted.has(each) && isKept(each.parent));
  for (const { text } of typesNamedBy(statement)) {
    const found = scope.resolve(text, within ?? block);
    const definition = found?.kind === 'defined' ? found.definition : undefined;
    if (!found || !isKept(definition)) yield [statement, `The type ${text} is not in this file.`];
    if (!definition) continue;
    if (statement.kind === 'extend' && lossesOf(definition).has('extensions'))
      yield [statement, `The numbers that ${text} keeps for extensions are not valid.`];
    const preset = statement.kind === 'field' && statement.options.find(({ name }) => name === 'default');
    if (preset && lossesOf(definition).has(`value ${preset.value.text}`))
      yield [preset, 'Its value is not in this file.'];
  }
}
