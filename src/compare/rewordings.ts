import { posix } from 'node:path';
import { contains, lastAtOrBefore, rangeOf } from '../base/range.ts';
import { allPassagesOf } from '../markdown/html-passages.ts';
import { nodesOf, textOf } from '../markdown/tree.ts';
import { isAboutThePast, type Document } from '../model/document.ts';
import { blocksOf, type Block } from './blocks.ts';
import { COMMENT, termsIn, type Term } from './terms.ts';
import type { BlockChange } from './text.ts';
import { tokenize, wordsIn } from './tokens.ts';
import { typoTest } from './typo.ts';
import { judgeWording } from './wording.ts';

/**
 * The changes of text that may change its meaning: all but those of layout, formatting, punctuation, a link's
 * target or a typo, the move of a whole section, and what happens in the changelog or a table of contents.
 */
export function findRewordings(before: Document, after: Document, changes: BlockChange[]): BlockChange[] {
  const isMended = typoTest(before, after);
  const [olds, news] = [sectionKeys(before), sectionKeys(after)];
  const [oldKeys, newKeys] = [new Set(olds.values()), new Set(news.values())];
  const counts = ({ before: old, after: now }: BlockChange): boolean =>
    (!!old && says(old, before) && !newKeys.has(olds.get(old.section) ?? '')) ||
    (!!now && says(now, after) && !oldKeys.has(news.get(now.section) ?? ''));
  const keepsMeaning = (run: BlockChange[]): boolean => {
    if (run.some(({ kind }) => kind === 'moved')) return false;
    const left = run.flatMap((change) => termsOf(change.before, before));
    const right = run.flatMap((change) => termsOf(change.after, after));
    return literals(left) === literals(right) && judgeWording(left, right, isMended).impact === 'editorial';
  };

  // A paragraph may have been split or made a list, so neighbouring changes are judged together first.
  const runs: BlockChange[][] = [[]];
  for (const change of changes) {
    if (change.kind === 'same') runs.push([]);
    else if (counts(change)) runs.at(-1)?.push(change);
  }
  return runs.flatMap((run) =>
    keepsMeaning(run) ? [] : run.filter((change) => run.length === 1 || !keepsMeaning([change])),
  );
}

function sectionKeys(document: Document): Map<Block['section'], string> {
  const sections = Map.groupBy(blocksOf(document), (block) => block.section);
  return new Map([...sections].map(([section, all]) => [section, all.map(({ key }) => key).join('\n')]));
}

function says({ node, range, text }: Block, document: Document): boolean {
  if (node.type === 'definition' || isAboutThePast(document, range.start)) return false;
  const [link, other] = nodesOf(node, 'link');
  return !(link?.url.startsWith('#') && !other && textOf(link) === text.trim());
}

const literal = (text: string): Term => ({ role: 'literal', text, value: text });

/** In order, since `a - b` is not `b - a`. */
const literals = (terms: Term[]): string =>
  terms.flatMap(({ role, text }) => (role === 'literal' ? text : [])).join(' ');

// Signs that are neither punctuation nor read as a figure's.
const SIGN = /[&|?~@$\\←-⇿∀-⋿✅❌✓✔✗✘]|(?<= )[*/](?= )/gu;

function termsOf(block: Block | undefined, document: Document): Term[] {
  if (!block) return [];
  const { node, range, depth } = block;
  if (node.type === 'code' || node.type === 'math') return codeTerms(node.value, 'lang' in node && node.lang);
  const all = allPassagesOf(document);
  const indexAt = (offset: number): number =>
    lastAtOrBefore(all, offset, (passage) => rangeOf(passage.node).start) + 1;
  const words = all.slice(indexAt(range.start - 1), indexAt(range.end - 1)).flatMap((passage) => [
    ...(passage.node.type === 'tableCell' ? [{ role: 'item', text: '•', value: '•' } as const] : []),
    // Sections are numbered anew whenever one is added.
    ...termsIn(document, passage, /^\d[\d.]* /.exec(node.type === 'heading' ? passage.text : '')?.[0].length),
    ...(passage.prose.match(SIGN) ?? []).map(literal),
  ]);
  const shown = document.links.filter(({ image, range: { start } }) => image && contains(range, start));
  return [
    // The items above a nested one are often its conditions.
    ...(depth > 1 ? [literal(`depth ${depth}`)] : []),
    ...words,
    ...shown.map(({ url }) => literal(posix.basename(url))),
    ...nodesOf(node, 'delete').map((struck) => literal(`~${textOf(struck)}`)),
  ];
}

// A line that only says that an example leaves something out, with the comma before it.
const ELISION =
  /,?\n{1,3}[ \t]*(?:\/\/ *)?(?:(?:other|more) \w+ ?)?(?:\.{3}|…)(?:(?:other|more) \w+)?,?(?=\n|$)/g;

/** Every token of code counts as it is, and its comments are prose. */
function codeTerms(written: string, language: unknown): Term[] {
  const source = written.replace(ELISION, '\n…');
  const code = source.replace(COMMENT, '');
  const indents = /^(py|ya?ml)/i.test(String(language)) ? (code.match(/^[ \t]*(?=\S)/gm) ?? []) : [];
  const levels = [...new Set(indents.map(({ length }) => length))].sort((a, b) => a - b);
  return [
    ...tokenize(code).map(({ text }) => literal(text)),
    ...indents.map(({ length }) => literal(String(levels.indexOf(length)))),
    ...wordsIn(source.match(COMMENT)?.join(' ') ?? '').map((text): Term => ({
      role: /\d/.test(text) ? 'figure' : 'word',
      text,
      value: text,
    })),
  ];
}
