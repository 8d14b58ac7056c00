import type { Fault } from '../fault.ts';
import { once } from '../../base/once.ts';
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

/** All that a compiler would refuse in a text's protobuf, in the order of the text. */
export const faultsOf = once((scope: Scope): Fault[] =>
  [
    ...localFaults(scope.schema),
    ...typeFaults(scope),
    ...optionFaults(scope),
    ...extensionFaults(scope),
  ].sort((a, b) => a.range.start - b.range.start),
);

function* localFaults(schema: Schema): Generator<Fault> {
  yield* schema.syntaxFaults;
  yield* directiveFaults(schema);
  yield* nameFaults(schema);
  yield* fieldFaults(schema);
  yield* enumFaults(schema);
  yield* reservedFaults(schema);
}
