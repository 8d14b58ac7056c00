import { derived, type Document } from '../../../model/document.ts';
import { headingAt, sectionName, type Heading } from '../../../markdown/headings.ts';

const RECORDS =
  /^(errata|sources?|(normative |informative )?references|acknowledge?ments|change[ -]?log|(version|revision|document|change) history)$/;

const parentsOf = derived(({ headings }) => {
  const parents = new Map<Heading, Heading | undefined>();
  const open: Heading[] = [];
  for (const heading of headings) {
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
    parents.set(heading, open.at(-1));
    open.push(heading);
  }
  return parents;
});

/** The headings over `offset`, nearest first. */
export function headingsOver(document: Document, offset: number): Heading[] {
  const over: Heading[] = [];
  for (let at = headingAt(document.headings, offset); at; at = parentsOf(document).get(at)) over.push(at);
  return over;
}

/** The changelog and the sources tell of other versions and other texts, in the names that those had. */
export function isRecord(document: Document, offset: number): boolean {
  return headingsOver(document, offset).some(({ text }) => RECORDS.test(sectionName(text)));
}
