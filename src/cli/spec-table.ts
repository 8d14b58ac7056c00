import { printable } from '../base/printable.ts';
import type { SpecFile } from '../model/list/spec-file.ts';

const COLUMNS = ['name', 'status', 'version', 'file', 'title'] as const;

/** A column that no spec fills is left out. The title comes last, since it is the longest. */
export function specTable(specs: SpecFile[], bold: (text: string) => string): string {
  const first = specs.every(({ id }) => /^\d+$/.test(id)) ? ('number' as const) : ('id' as const);
  const columns = [first, ...COLUMNS]
    .filter((key) => specs.some((spec) => spec[key]))
    .map((key) => {
      const cells = [key.toUpperCase(), ...specs.map((spec) => printable(spec[key] ?? '-'))];
      const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0);
      return cells.map((cell) => cell.padEnd(width));
    });
  const line = (row: number): string =>
    columns
      .map((cells) => cells[row])
      .join('  ')
      .trimEnd();
  return [bold(line(0)), ...specs.map((_, row) => line(row + 1))].join('\n');
}
