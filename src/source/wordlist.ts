export interface WordlistEntry {
  word: string;
  start: number;
  end: number;
}

/** One word a line. Blank lines are skipped, and `#` at the start or after a space begins a comment. */
export function parseWordlist(text: string): WordlistEntry[] {
  const entries: WordlistEntry[] = [];
  let offset = 0;
  for (const line of text.split('\n')) {
    const word = line.replace(/(^|\s)#.*/, '').trim();
    const start = offset + line.indexOf(word);
    if (word) entries.push({ word, start, end: start + word.length });
    offset += line.length + 1;
  }
  return entries;
}

/** What two spellings of a word share: case, accent composition and the kind of apostrophe do not count. */
export function wordKey(word: string): string {
  return word.normalize().toLowerCase().replaceAll('’', "'");
}

/** The order of the list: alphabetical without regard to case, and the same in every locale. */
export function compareWords(a: string, b: string): number {
  const [left, right] = [wordKey(a).normalize('NFD'), wordKey(b).normalize('NFD')];
  return left < right ? -1 : Number(left > right);
}
