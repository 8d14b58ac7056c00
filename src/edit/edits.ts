import type { Fix } from '../check/rule.ts';
import { Lines, lastAtOrBefore, type Range } from '../base/range.ts';

/** Replaces a range of a text that has LF line ends. */
export type Edit = Fix;

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The whole lines that a range touches, without the last line end. */
export function linesAround(text: string, { start, end }: Range): Range {
  const next = text.indexOf('\n', end > start && text[end - 1] === '\n' ? end - 1 : end);
  return { start: start && text.lastIndexOf('\n', start - 1) + 1, end: next < 0 ? text.length : next };
}

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** The same edits for the text with its line ends as saved. A new line ends as the line that it is put in. */
export function editsAsSaved(raw: string, edits: readonly Edit[]): Edit[] {
  const endings = raw.match(/\r\n?|\n/g) ?? [];
  const lines = new Lines(raw.replace(/\r\n?/g, '\n'));
  const pairs = [...raw.matchAll(/\r\n/g)].map(({ index }, before) => index - before);
  const savedOffset = (offset: number): number => offset + lastAtOrBefore(pairs, offset - 1, Number) + 1;
  return edits.map(({ start, end, text }) => {
    const [first, last] = [lines.placeOf(start).line - 1, lines.placeOf(end).line - 1];
    let line = first;
    const ending = (): string => endings[Math.min(line++, last)] ?? endings.at(-1) ?? '\n';
    return { start: savedOffset(start), end: savedOffset(end), text: text.replaceAll('\n', ending) };
  });
}
