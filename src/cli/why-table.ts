import { printable } from '../base/printable.ts';
import type { FileRole } from '../model/list/list.ts';

/** A line for each file: what it was taken for, and why. */
export function whyTable(files: FileRole[]): string {
  const rows = files.map(({ file, kind, id, why, published }) => {
    const role = id === undefined ? kind : kind === 'spec' ? `spec ${id}` : `${kind} of ${id}`;
    return [printable(file), printable(`${role}${published ? '' : ', not published'}: ${why}`)] as const;
  });
  const width = Math.min(50, Math.max(...rows.map(([file]) => file.length)));
  const advice = 'To say yourself which files are specs, list them under "specs" in specshelf.config.json.';
  return [...rows.map(([file, role]) => `${file.padEnd(width)}  ${role}`), '', advice].join('\n');
}
