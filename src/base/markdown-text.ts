import { printable } from './printable.ts';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** Text from a file as one line of Markdown that shows just that text: no markup, link, maths or mention. */
export function markdownText(text: string): string {
  return printable(text.replace(/\s+/g, ' '))
    .replace(/[\\`*[\]|~$#]|(?<![\p{L}\d])_|_(?![\p{L}\d])|:(?=\/\/|:)|(?<=www)\./giu, '\\$&')
    .replace(/[<>&]/g, (sign) => ENTITIES[sign] ?? sign)
    .replace(/(?<=^ ?\d+)[.)](?= |$)|(?<=^ ?)[-+=](?=[ =-]|$)/, '\\$&')
    .replace(/@(?=\w)/g, '@\u200B');
}

/** A code span, for use outside tables. */
export function markdownCode(text: string): string {
  return text.trim() ? `\`${printable(text.replace(/\s+/g, ' ')).replaceAll('`', "'")}\`` : '';
}
