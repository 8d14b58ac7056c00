import { findDate } from '../date.ts';
import type { Range } from '../../base/range.ts';
import { folderStatus, readStatus } from '../status.ts';
import { readVersion } from '../version-number.ts';
import { entriesFor, type Field, type MetaEntry, type MetaValue } from './entry.ts';
import type { FrontMatter } from './front-matter.ts';
import type { Header } from './header.ts';

/** A spec that `requires` or `replaces` names. `number` is absent if the text gives none. */
export interface Reference extends MetaValue {
  number?: string;
}

export interface Meta {
  /** Absent on a plain page. */
  number?: string;
  name?: string;
  /** Without the number. */
  title: string;
  description?: string;
  status?: string;
  version?: string;
  /** ISO; from `updated`, `date` or `created`. */
  date?: string;
  editors: string[];
  tags: string[];
  requires: Reference[];
  replaces: Reference[];
  permalink?: MetaValue;
  redirects: MetaValue[];
  /** Everything as written, for rules and edits. */
  entries: MetaEntry[];
  /** Where the Markdown starts, after the front matter. */
  bodyStart: number;
  errors: FrontMatter['errors'];
  /** The title heading and the metadata quote or table, which a page shows in its own header. */
  heading?: MetaValue;
  block?: Range;
}

export function readNumber(text: string | undefined): string | undefined {
  return text && /^\d{1,15}$/.test(text) ? String(Number(text)) : undefined;
}

/** Splits a title such as "6/PAYLOADS". */
export function readLabel(text: string | undefined): { number: string; name: string } | undefined {
  const [, digits, name] = /^(\d+) ?\/ ?(\d*\p{L}.*)$/u.exec(text ?? '') ?? [];
  const number = readNumber(digits);
  return number && name ? { number, name } : undefined;
}

/** "6/PAYLOADS", or the title where there is no name. */
export function labelOf({ number, name, title }: Pick<Meta, 'number' | 'name' | 'title'>): string {
  return number === undefined ? title : `${number}/${name ?? title}`;
}

/** What makes two texts the same spec: the number together with the name. */
export function identityOf({ number, name }: Pick<Meta, 'number' | 'name'>): string | undefined {
  return number && `${number}/${name?.toLowerCase().replace(/[\s_-]+/g, '-') ?? ''}`;
}

/** The items of a list, which may also be written as one text with commas. */
function itemsOf(entry: MetaEntry | undefined): MetaValue[] {
  if (entry?.shape !== 'text') return entry?.values ?? [];
  return entry.values.flatMap(({ text, range }) =>
    [...text.matchAll(/(?:[^,;(\s[\]]|\([^()]*\))(?:[^,;([\]]|\([^()]*\))*/g)].map((match) => {
      const item = match[0].trimEnd();
      const start = range.start + match.index;
      return {
        text: item,
        range: start + item.length <= range.end ? { start, end: start + item.length } : range,
      };
    }),
  );
}

function referenceOf(value: MetaValue): Reference {
  return { ...value, number: readNumber(/^(?:[a-z]+[- ]?|#)?(\d+)(?:$|[/\s])/i.exec(value.text)?.[1]) };
}

export function readMeta(path: string, frontMatter: FrontMatter, header: Header): Meta {
  const entries = [...frontMatter.entries, ...header.entries];
  const entry = (field: Field): MetaEntry | undefined => entriesFor(entries, field)[0];
  const value = (field: Field): string | undefined => entry(field)?.values[0]?.text;

  const stem = path.replace(/^.*\/|\.md$/gi, '');
  const writtenTitle = value('title') ?? header.heading?.text;
  const label = readLabel(writtenTitle) ?? readLabel(header.heading?.text);
  const declared = entriesFor(entries, 'number').map((each) => readNumber(each.values[0]?.text));
  // 404.md is a site's error page, unless it says that it is a spec.
  const fromFileName = stem === '404' && !value('status') ? undefined : readNumber(stem);
  const number = declared.find(Boolean) ?? label?.number ?? fromFileName;
  // Beside a title such as "62/PAYLOADS", `name` holds the title in words.
  const title = readLabel(writtenTitle) ? (value('name') ?? label?.name) : (writtenTitle ?? value('name'));
  const status = value('status') ?? /\(([a-z]+)\)/i.exec(value('version') ?? '')?.[1];

  return {
    number,
    name: readLabel(writtenTitle)?.name ?? value('name') ?? label?.name,
    title: title || stem,
    description: value('description'),
    status: status ? readStatus(status) : number && folderStatus(path),
    version: readVersion(value('version') ?? ''),
    date: findDate(value('date') ?? '')?.iso,
    editors: itemsOf(entry('editors')).map((item) => item.text.replace(/\s*\(alphabetical[^)]*\)/i, '')),
    tags: itemsOf(entry('tags')).map((item) => item.text),
    requires: itemsOf(entry('requires')).map(referenceOf).filter(isNamed),
    replaces: itemsOf(entry('replaces')).map(referenceOf).filter(isNamed),
    permalink: entry('permalink')?.values[0],
    redirects: entry('redirects')?.values ?? [],
    entries,
    bodyStart: frontMatter.end,
    errors: frontMatter.errors,
    heading: header.heading,
    block: header.block,
  };
}

function isNamed({ text }: Reference): boolean {
  return !/^(none|n\/a|-|—)$/i.test(text);
}
