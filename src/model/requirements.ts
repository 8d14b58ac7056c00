import { hash } from 'node:crypto';
import type { Code, List, Nodes, Table } from 'mdast';
import { derived, isAboutThePast, type Document } from './document.ts';
import { headingAt, type Heading } from '../markdown/headings.ts';
import { keywordsOf, LEVELS, type Keyword, type Level } from './keywords.ts';
import type { Passage } from '../markdown/passages.ts';
import { isProtobuf } from '../protobuf/fences.ts';
import { contains, lastAtOrBefore, rangeOf, type Range } from '../base/range.ts';
import { splitSentences, type Sentence } from '../markdown/sentences.ts';
import { nodesOf, oneLine, textOf, walk } from '../markdown/tree.ts';

/** A sentence with a keyword, outside code, headings, struck-out text, the keyword notice, the changelog and the errata. */
export interface Requirement extends Sentence {
  /** Its anchor. It depends on the sentence's own words, so it survives edits around it. */
  id: string;
  /** That of its strongest keyword. */
  level: Level;
  /** The sentence on one line; in a table, led by the cells that name its row. */
  text: string;
  section: Heading | undefined;
  keywords: Keyword[];
  passage: Passage;
  /** The list that completes a sentence ending in a colon. */
  list: List | undefined;
  /** The table or code, other than protobuf, that does so. */
  block: Table | Code | undefined;
  range: Range;
}

const strength = (level: Level): number => LEVELS.indexOf(level) >> 1;

export const requirementsOf = derived((document): Requirement[] => {
  const struck = document.text.includes('~~') ? nodesOf(document.tree, 'delete').map(rangeOf) : [];
  const isStruck = (at: number): boolean =>
    contains(struck[lastAtOrBefore(struck, at, ({ start }) => start)], at);
  const binding = keywordsOf(document).filter(
    ({ passage, range }) =>
      passage.node.type !== 'heading' && !isAboutThePast(document, range.start) && !isStruck(range.start),
  );
  if (binding.length === 0) return [];
  const following = nodesAfterParagraphs(document);
  const idOf = idMaker();
  return [...Map.groupBy(binding, (keyword) => keyword.passage)].flatMap(([passage, all]) => {
    const sentences = splitSentences(passage.prose);
    const bySentence = Map.groupBy(
      all,
      (keyword) => sentences[lastAtOrBefore(sentences, keyword.from, (each) => each.from)] as Sentence,
    );
    return [...bySentence].map(([{ from, to }, keywords]): Requirement => {
      const range = passage.locate(from, to);
      const section = headingAt(document.headings, range.start);
      const text = rowLabel(passage) + oneLine(passage.text.slice(from, to));
      const { level } = keywords.reduce((best, each) =>
        strength(each.level) < strength(best.level) ? each : best,
      );
      const next = to === sentences.at(-1)?.to ? following.get(passage.node) : undefined;
      const list = next?.type === 'list' && !/[.!?]$/.test(text) ? next : undefined;
      const shown = next?.type === 'table' || (next?.type === 'code' && !isProtobuf(next));
      const block = shown && text.endsWith(':') ? next : undefined;
      return {
        id: idOf(text, section),
        level,
        text,
        section,
        keywords,
        passage,
        list,
        block,
        from,
        to,
        range,
      };
    });
  });
});

/** A cell that says only "MUST" means nothing without its row's name: the first cell that is not a number. */
function rowLabel({ node, parent }: Passage): string {
  if (parent?.type !== 'tableRow') return '';
  const name = parent.children.find((cell) => cell === node || /\p{L}/u.test(textOf(cell)));
  return name && name !== node ? `${oneLine(textOf(name))}: ` : '';
}

function nodesAfterParagraphs({ tree }: Document): Map<Nodes, Nodes> {
  const following = new Map<Nodes, Nodes>();
  walk(tree, (node) => {
    if (!('children' in node) || node.type === 'paragraph' || node.type === 'table') return false;
    node.children.forEach((child, index) => {
      const next = node.children[index + 1];
      if (child.type === 'paragraph' && next) following.set(child, next);
    });
    return true;
  });
  return following;
}

/** A repeated sentence is told apart by its section, and then by a count. */
function idMaker(): (text: string, section: Heading | undefined) => string {
  const uses = new Map<string, number>();
  const count = (key: string): number => uses.set(key, (uses.get(key) ?? 0) + 1).get(key) ?? 1;
  const short = (key: string): string => `req-${hash('sha256', key.normalize(), 'hex').slice(0, 8)}`;
  return (text, section) => {
    if (count(short(text)) === 1) return short(text);
    const id = short(`${section?.slug}\n${text}`);
    const nth = count(id);
    return nth === 1 ? id : `${id}-${nth}`;
  };
}
