import { problemOf, type Problem } from '../check/finding.ts';
import type { Catalog } from '../model/catalog.ts';
import { scopeOf } from '../model/protobuf/scopes.ts';
import type { SourceFile } from '../source/source-file.ts';
import { matchTypes } from './match-types.ts';
import { readProtoFiles } from './proto-files.ts';
import { Subjects } from './subjects.ts';
import { wireDifferences } from './wire.ts';
import type { Definition } from '../protobuf/statements.ts';

export type Report = (file: string, problem: Problem) => void;

/** Holds `.proto` files against the specs. A spec that one of them matches becomes a subject of the trace. */
export function traceProtobuf(
  sources: SourceFile[],
  subjects: Subjects,
  catalog: Catalog,
  report: Report,
): void {
  if (sources.length === 0) return;
  const { files, faults } = readProtoFiles(sources);
  for (const [file, { range, message }] of faults)
    report(
      file,
      problemOf(
        'trace/syntax',
        range,
        `${message.replace(/ If the block is only.*/, '')} The file is not compared.`,
      ),
    );
  const pages = new Map(subjects.withProtobuf.map(({ page, text }) => [scopeOf(text, catalog), page]));
  const matches = matchTypes(files, [...pages.keys()]);
  const labels = new Map(
    [...pages]
      .filter(([scope]) => matches.some(({ theirs }) => theirs.scope === scope))
      .map(([scope, page]) => {
        const { label, version } = subjects.of(page);
        return [scope, version ? `${label} ${version}` : label];
      }),
  );
  // A type that one spec borrows from another is held against that other, where it is matched itself.
  const matched = new Set(matches.map(({ own }) => own.definition));
  const isMatched = (type: Definition | undefined): boolean =>
    !!type && (matched.has(type) || isMatched(type.parent));
  for (const { rule, range, own, theirs, says } of wireDifferences(matches)) {
    if (!labels.has(theirs.scope) && isMatched(own.definition)) continue;
    report(
      own.scope.text,
      problemOf(rule, range, says(labels.get(theirs.scope) ?? catalog.labelOf(theirs.scope.text))),
    );
  }
}
