import { derived, type Document } from '../model/document.ts';
import { Lines, rangeOf, withinAny, type Range } from '../base/range.ts';
import { nodesOf } from '../markdown/tree.ts';
import { familyOf } from './presets.ts';

/** A comment such as `<!-- specshelf-disable-line link/missing-file -- why -->`. */
export interface Directive {
  verb: string;
  /** Rules or families; none stands for all. */
  names: string[];
  range: Range;
}

/** A part of a file in which a rule or a family is off; "*" stands for all. */
export interface Suppression extends Range {
  name: string;
}

export const VERBS = ['disable-line', 'disable-next-line', 'disable-file', 'disable', 'enable'];

export const directivesOf = derived(({ html }): Directive[] =>
  html
    .flatMap((piece) => piece.comments)
    .flatMap(({ text, range }) => {
      const [, verb, rest = ''] = /^\s*specshelf-([\w-]+)([^]*)$/.exec(text) ?? [];
      const names = rest.split(/\s--(\s|$)/, 1)[0]?.match(/[^\s,]+/g) ?? [];
      return verb ? [{ verb, names, range }] : [];
    }),
);

export function suppressionsOf(document: Document): Suppression[] {
  const directives = directivesOf(document);
  if (directives.length === 0) return [];
  const { text, tree } = document;
  const lines = new Lines(text);
  const lineAt = (offset: number): Range => lines.rangeOf(lines.placeOf(offset).line);
  // No comment fits inside a fence or a table, so the one before it covers all of it.
  const blockEnds = new Map(
    nodesOf(tree, 'code', 'table')
      .map(rangeOf)
      .map(({ start, end }) => [lineAt(start).start, end]),
  );
  const nextLine = (offset: number): Range => {
    const content = /[^\s>]/g;
    content.lastIndex = lineAt(offset).end;
    const line = lineAt(content.exec(text)?.index ?? text.length);
    return { start: line.start, end: (blockEnds.get(line.start) ?? line.end) + 1 };
  };

  const suppressions: Suppression[] = [];
  const open = new Map<string, Suppression>();
  for (const { verb, names, range } of directives) {
    const named = names.length > 0 ? names : ['*'];
    const add = (span: Range): unknown => suppressions.push(...named.map((name) => ({ name, ...span })));
    if (verb === 'disable-line') add({ start: lineAt(range.start).start, end: lineAt(range.end).end + 1 });
    else if (verb === 'disable-next-line') add(nextLine(range.end));
    else if (verb === 'disable-file') add({ start: 0, end: text.length + 1 });
    else if (verb === 'disable') {
      for (const name of named)
        if (!open.has(name)) open.set(name, { name, start: range.start, end: text.length + 1 });
    } else if (verb === 'enable') {
      for (const [name, each] of open) {
        if (names.length > 0 && !names.includes(name) && !names.includes(familyOf(name))) continue;
        suppressions.push({ ...each, end: range.end });
        open.delete(name);
      }
    }
  }
  return [...suppressions, ...open.values()];
}

/** Makes the test of whether a rule is off at an offset. */
export function suppressor(suppressions: readonly Suppression[]): (rule: string, offset: number) => boolean {
  const byName = new Map(
    [...Map.groupBy(suppressions, ({ name }) => name)].map(([name, all]) => [name, withinAny(all)]),
  );
  // A pull request may not excuse itself wholesale: a change rule has to be named.
  const namesFor = (rule: string): string[] =>
    familyOf(rule) === 'change' ? [rule] : ['*', rule, familyOf(rule)];
  return (rule, offset) => namesFor(rule).some((name) => byName.get(name)?.(offset));
}
