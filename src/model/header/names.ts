import { posix } from 'node:path';
import { NO_SERIES, readNumber } from './label.ts';

// What a file's path says about it.

export function stemOf(path: string): string {
  return posix.basename(path).replace(/\.md$/i, '');
}

export function foldersOf(path: string): string[] {
  return path.split('/').slice(0, -1);
}

/** Whether the file stands for its folder: `noise/README.md`, `ping/ping.md`. */
export function standsForFolder(path: string): boolean {
  const [stem, folder] = [stemOf(path).toLowerCase(), foldersOf(path).at(-1)?.toLowerCase()];
  return folder !== undefined && (stem === folder || /^(readme|_?index|spec|specification)$/.test(stem));
}

/** A name such as `0243-errors`, `tok-0007` or `tok02`. */
export interface NumberedName {
  /** In lower case; empty if the name starts with its number. */
  prefix: string;
  digits: string;
  id: string;
}

const DATED = /^\D*((19|20)\d\d[-_.]?[01]\d|[0-3]\d[-_.][01]\d[-_.](19|20)\d\d|(19|20)\d\d[-_]q\d)/i;

export function readNumberedName(name: string): NumberedName | undefined {
  const [, prefix = '', digits] = /^(?:([a-z]{2,12})[-_]?)?(\d{1,6})(?:$|[-_ ]|\.(?!\d))/i.exec(name) ?? [];
  const id = readNumber(digits);
  if (!digits || !id || DATED.test(name) || NO_SERIES.test(prefix)) return undefined;
  return { prefix: prefix.toLowerCase(), digits, id };
}

/** The number in the file's name, or else in that of its folder. */
export function numberedNameOf(path: string): NumberedName | undefined {
  return readNumberedName(stemOf(path)) ?? readNumberedName(foldersOf(path).at(-1) ?? '');
}

/** A pattern to copy. A numbered text about templates, such as `7-message-templates.md`, is none. */
export function isTemplate(path: string): boolean {
  const name = standsForFolder(path) ? (foldersOf(path).at(-1) ?? '') : stemOf(path);
  if (!/template/i.test(name)) return false;
  const numbered = readNumberedName(name);
  return !numbered || numbered.id === '0' || /^[a-z]*[-_]?\d+[-_]template$/i.test(name);
}

/** For those who work on the repository, and not for the readers of its site. */
export function isHousekeeping(path: string): boolean {
  return isTemplate(path) || /^(\.|(agents|claude|gemini|copilot-instructions)$)/i.test(stemOf(path));
}
