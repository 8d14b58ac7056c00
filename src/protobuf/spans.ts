import { lastAtOrBefore } from '../base/range.ts';
import { once } from '../base/once.ts';
import { membersOf, type Definition, type Reservation } from './statements.ts';

const spansOf = once((definition: Definition) =>
  membersOf(definition, 'reserved', 'extensions')
    .flatMap(({ kind, spans }) => spans.map((span) => ({ ...span, kind })))
    .sort((a, b) => a.from - b.from),
);

/** Whether a definition reserves `number`, or keeps it for extensions. */
export function holds(definition: Definition, kind: Reservation['kind'], number: number): boolean {
  const spans = spansOf(definition);
  const span = spans[lastAtOrBefore(spans, number, ({ from }) => from)];
  return span?.kind === kind && number <= span.to;
}
