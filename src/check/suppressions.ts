import type { Document } from '../model/document.ts';
import { derived } from '../model/document.ts';
import { contains, Lines, rangeOf, type Range } from '../model/range.ts';
import { nodesOf } from '../model/tree.ts';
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
  let open: Suppression[] = [];
  for (const { verb, names, range } of directives) {
    const add = (span: Range): Suppression[] => {
      const added = (names.length > 0 ? names : ['*']).map((name) => ({ name, ...span }));
      suppressions.push(...added);
      return added;
    };
    if (verb === 'disable-line') add({ start: lineAt(range.start).start, end: lineAt(range.end).end + 1 });
    else if (verb === 'disable-next-line') add(nextLine(range.end));
    else if (verb === 'disable-file') add({ start: 0, end: text.length + 1 });
    else if (verb === 'disable') open.push(...add({ start: range.start, end: text.length + 1 }));
    else if (verb === 'enable') {
      const ends = ({ name }: Suppression): boolean =>
        names.length === 0 || names.includes(name) || names.includes(familyOf(name));
      for (const each of open.filter(ends)) each.end = range.end;
      open = open.filter((each) => !ends(each));
    }
  }
  return suppressions;
}

export function isSuppressed(suppressions: readonly Suppression[], rule: string, offset: number): boolean {
  // A pull request may not excuse itself wholesale: a change rule has to be named.
  const names = familyOf(rule) === 'change' ? [rule] : ['*', rule, familyOf(rule)];
  return suppressions.some((each) => names.includes(each.name) && contains(each, offset));
}
