import type { Fault } from '../fault.ts';
import type { Schema } from '../schema.ts';
import type { Scope } from '../scope.ts';
import { directiveFaults } from './directives.ts';
import { enumFaults } from './enums.ts';
import { extensionFaults } from './extensions.ts';
import { fieldFaults } from './fields.ts';
import { nameFaults } from './names.ts';
import { optionFaults } from './options.ts';
import { reservedFaults } from './reserved.ts';
import { typeFaults } from './type-names.ts';

const known = new WeakMap<Scope, Fault[]>();

/** All that a compiler would refuse in a text's protobuf, in the order of the text. */
export function faultsOf(scope: Scope): Fault[] {
  const faults =
    known.get(scope) ??
    [
      ...localFaults(scope.schema),
      ...typeFaults(scope),
      ...optionFaults(scope),
      ...extensionFaults(scope),
    ].sort((a, b) => a.range.start - b.range.start);
  known.set(scope, faults);
  return faults;
}

function* localFaults(schema: Schema): Generator<Fault> {
  yield* schema.syntaxFaults;
  yield* directiveFaults(schema);
  yield* nameFaults(schema);
  yield* fieldFaults(schema);
  yield* enumFaults(schema);
  yield* reservedFaults(schema);
}
