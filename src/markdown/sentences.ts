/** A part of a passage's text; `to` is exclusive. */
export interface Sentence {
  from: number;
  to: number;
}

const END = /(?<![.!?])[.!?]+["'”’)\]]{0,3}\s+(?=["'“‘([]?[^\p{Ll}\s])/gu;
const ABBREVIATION = /(?:^|[\s(])(?:e\.g|i\.e|cf|vs|viz|resp|approx|fig|eq|sec|s\.t|a\.k\.a|et al)$/i;

/** Splits prose in which code is blanked out, so that a full stop inside code ends nothing. */
export function splitSentences(prose: string): Sentence[] {
  const sentences: Sentence[] = [];
  let from = prose.length - prose.trimStart().length;
  for (const match of prose.matchAll(END)) {
    if (ABBREVIATION.test(prose.slice(Math.max(0, match.index - 8), match.index))) continue;
    sentences.push({ from, to: match.index + match[0].trimEnd().length });
    from = match.index + match[0].length;
  }
  const to = prose.trimEnd().length;
  return from < to ? [...sentences, { from, to }] : sentences;
}
