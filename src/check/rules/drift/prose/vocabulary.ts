import { isFragment, isProtobuf } from '../../../../protobuf/fences.ts';
import { once } from '../../../../base/once.ts';
import { SCALARS } from '../../../../protobuf/scalars.ts';
import type { Schema } from '../../../../protobuf/schema.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import type { Message, Named, Service, Statement } from '../../../../protobuf/statements.ts';
import { Lines } from '../../../../base/range.ts';
import { nodesOf } from '../../../../markdown/tree.ts';
import { describedIn } from '../listings/conflicts.ts';
import { listingsOf } from '../listings/read.ts';
import { NameIndex } from '../names.ts';

/** One declaration of a name. */
export interface Declaration {
  statement: Statement & Named;
  within: Message | Service | undefined;
  scope: Scope;
}

/** The names that a spec's prose can use. */
export interface Vocabulary {
  /** Those of its schema first, then those of its neighbours'. */
  declared: Map<string, Declaration[]>;
  index: NameIndex;
  /** Names that it uses for other things: in other code, or as terms that it defines. */
  otherwise: Set<string>;
}

export function declarationsIn({ statements }: Schema): Omit<Declaration, 'scope'>[] {
  return statements.flatMap(({ statement, within }) =>
    'name' in statement && statement.kind !== 'option' && statement.kind !== 'extend'
      ? [{ statement, within }]
      : [],
  );
}

export const vocabularyOf = once((scope: Scope): Vocabulary => {
  const { document } = scope.text;
  const all = [scope, ...scope.neighbours].flatMap((each) =>
    declarationsIn(each.schema).map((declaration) => ({ ...declaration, scope: each })),
  );
  const declared = Map.groupBy(all, ({ statement }) => statement.name);
  const { statements, syntaxFaults, repeats } = scope.schema;
  const code = nodesOf(document.tree, 'code').filter((node) => !isProtobuf(node) || isFragment(node));
  // A line that could not be read, or a second definition, may declare names that the schema lacks.
  const lines = new Lines(document.text);
  const broken = new Set(syntaxFaults.map(({ range }) => lines.placeOf(range.start).line));
  const lost = [
    ...[...broken].map((line) => lines.rangeOf(line)),
    ...repeats.keys().map(({ range }) => range),
  ];
  const unread = lost.map(({ start, end }) => document.text.slice(start, end));
  const described = new Set(describedIn(scope).map(({ listing }) => listing));
  const terms = listingsOf(document).filter((listing) => !described.has(listing));
  const otherwise = new Set([
    ...SCALARS,
    ...[...code.map(({ value }) => value), ...unread].flatMap((text) => text.match(/\w+/g) ?? []),
    ...terms.flatMap(({ entries }) => entries.filter(({ passing }) => !passing).map(({ name }) => name.text)),
    ...statements.flatMap(({ statement }) =>
      statement.kind === 'reserved' ? statement.names.map(({ text }) => text) : [],
    ),
  ]);
  return { declared, index: new NameIndex(declared.keys()), otherwise };
});
