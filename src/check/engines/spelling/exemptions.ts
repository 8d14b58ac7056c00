import picomatch from 'picomatch';
import { Lines, type Range } from '../../../base/range.ts';
import type { SpellingScope } from './cspell-config.ts';

/** Whether a glob of a cspell config names the file. As in `.gitignore`, a bare name matches at any depth. */
function matches(globs: string[], folder: string, path: string): boolean {
  const expanded = globs
    .filter((glob) => glob && !glob.startsWith('!'))
    .map((glob) => (/\/./.test(glob) ? glob.replace(/^\.?\//, '') : `**/${glob}`).replace(/\/$/, ''))
    .flatMap((glob) => [glob, `${glob}/**`]);
  return expanded.length > 0 && picomatch.isMatch(path.slice(folder.length), expanded, { dot: true });
}

/** The scopes that apply to a file; nothing if one of them has it ignored. */
export function scopesFor(path: string, scopes: SpellingScope[]): SpellingScope[] | undefined {
  const own = scopes.filter(
    ({ folder, only }) => path.startsWith(folder) && (!only || matches(only, folder, path)),
  );
  return own.some(({ ignorePaths, folder }) => matches(ignorePaths, folder, path)) ? undefined : own;
}

const DIRECTIVE = /\b(?:c?spell-?(?:checker)?)::?[ \t]*([\w-]+)(.*?)(?:-->|$)/gim;

/** What `cspell:` comments in the text, and the config's patterns, take out of the check. */
export function exemptionsIn(text: string, scopes: SpellingScope[]): { words: string[]; ranges: Range[] } {
  const [words, ranges]: [string[], Range[]] = [[], []];
  const patterns = scopes.flatMap((scope) => scope.patterns);
  let lines: Lines | undefined;
  let open: Range | undefined;
  for (const { 1: written = '', 2: rest = '', index } of text.includes('pell')
    ? text.matchAll(DIRECTIVE)
    : []) {
    const verb = written.toLowerCase().replaceAll('-', '');
    const { line } = (lines ??= new Lines(text)).placeOf(index);
    if (/^(words?|ignore(words?)?)$/.test(verb)) words.push(...(rest.match(/[^\s,;]+/g) ?? []));
    else if (verb === 'ignoreregexp') patterns.push(rest.trim());
    else if (verb === 'disableline') ranges.push(lines.rangeOf(line));
    else if (/^disablenext(line)?$/.test(verb)) ranges.push(lines.rangeOf(line + 1));
    else if (verb === 'disable' && !open) ranges.push((open = { start: index, end: text.length }));
    else if (verb === 'enable' && open) [open.end, open] = [index, undefined];
  }
  for (const pattern of patterns) {
    for (const match of matchAll(text, pattern))
      ranges.push({ start: match.index, end: match.index + match[0].length });
  }
  return { words, ranges };
}

/** As in cspell, a pattern that does not compile matches nothing. */
function matchAll(text: string, pattern: string): Iterable<RegExpExecArray> {
  const [, source = pattern, flags = 'im'] = /^\/([^]+)\/([a-z]*)$/.exec(pattern) ?? [];
  try {
    return text.matchAll(new RegExp(source, `${flags.replace(/[gx]/g, '')}g`));
  } catch {
    return [];
  }
}
