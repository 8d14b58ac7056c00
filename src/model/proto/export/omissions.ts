import { isOpen } from '../faults/enums.ts';
import { faultsOf } from '../faults/faults.ts';
import { typesNamedBy } from '../references.ts';
import type { Scope } from '../scope.ts';
import { membersOf, type Definition, type Statement } from '../statements.ts';

/** The statements that cannot go into a file that compiles, each with the reason. */
export function omissionsOf(scopes: Scope[]): Map<Statement, string> {
  const omitted = new Map<Statement, string>();
  const omit = (statement: Statement, reason: string): unknown =>
    omitted.has(statement) || omitted.set(statement, reason);
  const kept = (statement: Statement): boolean => !omitted.has(statement);
  for (const { subject, message } of scopes.flatMap(faultsOf)) if (subject) omit(subject, message);

  for (const each of scopes.flatMap(({ schema }) => schema.enums)) {
    const values = each.values.filter(kept);
    if (!values[0] || (values[0].number !== 0 && isOpen(each))) omit(each, 'Its first value is not valid.');
    const aliased = new Set(values.map(({ number }) => number)).size < values.length;
    for (const option of membersOf(each, 'option'))
      if (option.name === 'allow_alias' && !aliased) omit(option, 'No two values share a number.');
  }

  const usable = (each: Definition | undefined): boolean => !each || (kept(each) && usable(each.parent));
  for (const scope of scopes) {
    for (const { statement, within, block } of scope.schema.statements) {
      for (const { text } of typesNamedBy(statement)) {
        const found = scope.resolve(text, within ?? block);
        if (!found || (found.kind === 'defined' && !usable(found.definition)))
          omit(statement, `The type ${text} is not in this file.`);
      }
    }
    for (const { statement } of scope.schema.statements) {
      const holdsFields = statement.kind === 'oneof' || statement.kind === 'extend';
      if (holdsFields && !membersOf(statement, 'field').some(kept))
        omit(statement, 'None of its fields is valid.');
    }
  }
  return omitted;
}
