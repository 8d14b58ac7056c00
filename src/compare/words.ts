import { gapsAround, matchSequences, type Gap } from './sequence.ts';
import { tokenize, type Token } from './tokens.ts';

/** A stretch of text in a comparison that is read in line. */
export interface Piece {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** Where two runs of tokens differ. Edits that only a sign keeps apart are one, which reads better. */
export function differingRuns(before: Token[], after: Token[], joinable = /^[^\p{L}\p{N}]$/u): Gap[] {
  const [left, right] = [before.map((token) => token.text), after.map((token) => token.text)];
  const runs: Gap[] = [];
  for (const gap of gapsAround(matchSequences(left, right), left.length, right.length)) {
    const last = runs.at(-1);
    const between = last && gap.after[0] - last.after[1] === 1 ? after[last.after[1]] : undefined;
    if (last && between?.kind === 'prose' && joinable.test(between.text)) {
      [last.before[1], last.after[1]] = [gap.before[1], gap.after[1]];
    } else runs.push(gap);
  }
  return runs;
}

/** Two plain texts as one: without the removed pieces it is `after`. */
export function compareWords(before: string, after: string): Piece[] {
  const [left, right] = [tokenize(before), tokenize(after)];
  const pieces: Piece[] = [];
  const add = (kind: Piece['kind'], text: string): void => void (text && pieces.push({ kind, text }));
  let cursor = 0;
  for (const run of differingRuns(left, right, /^([^\p{L}\p{N}]|an?|the|of|to|and|is|be)$/u)) {
    const [olds, news] = [left.slice(...run.before), right.slice(...run.after)];
    const start = news[0]?.from ?? cursorAfter(right, run.after[0]);
    add('same', after.slice(cursor, start));
    // A deletion with nothing in its place keeps the space that led to it.
    const from = news.length > 0 ? olds[0]?.from : cursorAfter(left, run.before[0]);
    const to = news.length === 0 && start === 0 ? left[run.before[1]]?.from : olds.at(-1)?.to;
    if (olds.length > 0) add('removed', before.slice(from, to));
    cursor = news.at(-1)?.to ?? start;
    add('added', after.slice(start, cursor));
  }
  add('same', after.slice(cursor));
  return pieces;
}

function cursorAfter(tokens: Token[], count: number): number {
  return tokens[count - 1]?.to ?? 0;
}
