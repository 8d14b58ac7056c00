import type { Fault } from '../fault.ts';
import type { Scope } from '../scope.ts';
import { holds } from '../spans.ts';
import { membersOf, type Field } from '../statements.ts';

const FIRST_CUSTOM_OPTION = 1000;

export function* extensionFaults(scope: Scope): Generator<Fault> {
  const taken = new Map<unknown, Map<number, Field>>();
  for (const { statement, within, block } of scope.schema.statements) {
    if (statement.kind !== 'extend') continue;
    const { name, nameRange } = statement;
    const found = scope.resolve(name, within ?? block);
    if (!found || found.kind === 'scalar') continue;
    const target = found.kind === 'defined' ? found.definition : found.type;
    const isOptions = 'file' in target && target.fullName.endsWith('Options');
    if (block.syntax === 'proto3' && !isOptions) {
      const message = 'In proto3, only the options of google.protobuf can be extended.';
      yield { kind: 'extension', range: nameRange, message, subject: statement };
      continue;
    }
    const isKept = (number: number): boolean =>
      'members' in target ? holds(target, 'extensions', number) : isOptions && number >= FIRST_CUSTOM_OPTION;
    const numbers = taken.get(target) ?? new Map<number, Field>();
    taken.set(target, numbers);
    for (const subject of membersOf(statement, 'field')) {
      const { number, numberRange: range } = subject;
      const fault = { kind: 'extension', range, subject } as const;
      const first = numbers.get(number);
      if (subject.key || subject.label === 'required')
        yield { ...fault, range: subject.nameRange, message: 'An extension cannot be a map, or required.' };
      else if (!isKept(number))
        yield { ...fault, message: `${name} does not keep the number ${number} for extensions.` };
      else if (first) {
        const related = { label: 'first used at', range: first.numberRange };
        yield { ...fault, message: `Extension ${number} of ${name} is already ${first.name}.`, related };
      } else numbers.set(number, subject);
    }
  }
}
