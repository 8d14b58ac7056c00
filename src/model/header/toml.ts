import { loadNow } from '../../base/load-now.ts';
import { LIMITS } from '../../source/limits.ts';
import { entryFinder } from './form.ts';
import type { FrontMatter } from './front-matter.ts';

const FENCED = /(\s*\+\+\+[ \t]*\n)([^]*?)^\+\+\+[ \t]*$\n?/my;

/** Front matter between lines of `+++`, as Hugo and Zola have it. */
export function readTomlFrontMatter(text: string, from: number): Omit<FrontMatter, 'start'> | undefined {
  FENCED.lastIndex = from;
  const [whole, opening = '', source = ''] = FENCED.exec(text) ?? [];
  if (!whole || source.length > LIMITS.frontMatterChars) return undefined;
  const [start, end] = [from + opening.length, from + whole.length];
  const { parse, TomlError } = loadNow<typeof import('smol-toml')>('smol-toml');
  try {
    // Zola keeps all but its own keys under [extra].
    const { extra, ...own } = parse(source);
    const entries = Object.entries({ ...own, ...(isTable(extra) && extra) }).map(([key, value]) => {
      const line = new RegExp(`^[ \\t]*["']?${key.replace(/\W/g, '\\$&')}["']?[ \\t]*=(.*)`, 'm').exec(
        source,
      );
      const find = entryFinder({ start: start + (line?.index ?? 0), end }, text, 'front-matter');
      if (Array.isArray(value)) return find(key, value.filter((each) => !isTable(each)).map(String));
      if (isTable(value)) return { ...find(key, ''), shape: 'map' as const };
      // As written, so that 0.10 is not the number 0.1.
      return find(
        key,
        typeof value === 'string' ? value.trim() : (line?.[1]?.replace(/#.*/, '').trim() ?? ''),
      );
    });
    return { end, entries, errors: [] };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const at = start + source.split('\n', error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const cause = error.message.replace(/^Invalid TOML document: |\n[^]*/g, '');
    const message = `The front matter is not valid TOML: ${cause}.`;
    return { end, entries: [], errors: [{ message, range: { start: at, end: at + 1 } }] };
  }
}

function isTable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
