import { passagesOf, type Passage } from '../../../../markdown/passages.ts';
import { once } from '../../../../base/once.ts';
import type { Scope } from '../../../../model/protobuf/scopes.ts';
import { lastAtOrBefore, rangeOf, type Range } from '../../../../base/range.ts';
import { splitSentences } from '../../../../markdown/sentences.ts';
import { describedIn } from '../listings/conflicts.ts';
import { isRecord } from '../sections.ts';

/** A code span in prose that has the shape of a name. */
export interface Mention {
  name: string;
  range: Range;
  passage: Passage;
  /** Its sentence up to it and after it, within reason. */
  before: string;
  after: string;
}

const NAME = /^[a-z][\w./-]{1,100}$/i;
const REACH = 200;

/** Names that a table or a list is already blamed for are left out, and so are the changelog and the sources. */
export const mentionsIn = once((scope: Scope): Mention[] => {
  const { document } = scope.text;
  const blamed = new Set(
    describedIn(scope).flatMap(({ conflicts }) => conflicts.map(({ range }) => range.start)),
  );
  return passagesOf(document).flatMap((passage) => {
    const spans = passage.spans.filter(({ node }) => node.type === 'inlineCode');
    if (spans.length === 0 || isRecord(document, rangeOf(passage.node).start)) return [];
    const sentences = splitSentences(passage.prose);
    return spans.flatMap(({ node, index, length }) => {
      const [name, range, end] = [passage.text.slice(index, index + length), rangeOf(node), index + length];
      if (!NAME.test(name) || blamed.has(range.start)) return [];
      const { from = 0, to = end } = sentences[lastAtOrBefore(sentences, index, (each) => each.from)] ?? {};
      const before = passage.text.slice(Math.max(from, index - REACH), index).replace(/\s+/g, ' ');
      const after = passage.text.slice(end, Math.min(to, end + REACH)).replace(/\s+/g, ' ');
      return [{ name, range, passage, before, after }];
    });
  });
});

/** An editor needs to hear of a name once in a paragraph. */
export function firstInPassage<Found extends { mention: Mention }>(found: Found[]): Found[] {
  const groups = Map.groupBy(
    found,
    ({ mention }) => `${rangeOf(mention.passage.node).start} ${mention.name}`,
  );
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}
