import { posix } from 'node:path';
import type { CSpellSettings } from 'cspell-lib';
import { readInside } from '../../../source/root.ts';
import { requireText } from '../../../source/source-file.ts';
import { messageOf, UserError } from '../../../base/user-error.ts';
import { parseWordlist } from '../../../source/wordlist.ts';
import type { Workspace } from '../../../source/workspace.ts';
import type { DictionaryChoice } from './dictionary.ts';

/** What one cspell config, or one of its overrides, says. */
export interface SpellingScope {
  /** The config's folder: empty, or ending in a slash. Globs count from it. */
  folder: string;
  /** The files that an override is for; absent for all. */
  only?: string[];
  ignorePaths: string[];
  words: string[];
  flagWords: string[];
  patterns: string[];
  minWordLength?: number;
}

export interface SpellingSetup {
  dictionaries: DictionaryChoice;
  scopes: SpellingScope[];
  notices: string[];
}

const CONFIG = /(^|\/)(\.config\/|\.vscode\/)?\.?cspell(\.config)?\.(jsonc?|ya?ml)$/i;

const texts = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');
const objects = <Item>(value: Item[] | undefined): Item[] =>
  [value ?? []].flat().filter((each) => each && typeof each === 'object') as Item[];

/**
 * Reads the repository's cspell configs. cspell's own loader would run programs and fetch addresses that
 * a pull request names, so this one follows only JSON, YAML and word files of the repository.
 */
export async function readSpellingSetup({ root, snapshot, config }: Workspace): Promise<SpellingSetup> {
  const setup: SpellingSetup = { dictionaries: { names: [] }, scopes: [], notices: [] };
  const found = [...snapshot.files.keys()].filter((path) => CONFIG.test(path));
  const queue = new Map(found.map((path) => [path, path.replace(CONFIG, '$1')]));
  if (snapshot.files.has('package.json')) queue.set('package.json', '');

  for (const [path, folder] of queue) {
    const settings = await readSettings(root, path);
    const local = (name: string): string | undefined => {
      const target = posix.join(posix.dirname(path), name);
      if (snapshot.files.has(target)) return target;
      if (target !== config.wordlist)
        setup.notices.push(
          `${path} names "${name}", which is not a file of the repository, so it is not read.`,
        );
      return undefined;
    };
    for (const imported of texts(settings.import).flatMap((name) => local(name) ?? []))
      queue.set(imported, folder);
    const wordsIn = (names: string[]): string[] =>
      objects(settings.dictionaryDefinitions)
        .filter((each) => names.includes(each.name) || 'addWords' in each)
        .flatMap((each) => {
          const file = 'path' in each && typeof each.path === 'string' ? local(each.path) : undefined;
          const text = (file !== undefined && file !== config.wordlist && readInside(root, file)?.text) || '';
          return [...texts('words' in each && each.words), ...parseWordlist(text).map(({ word }) => word)];
        });
    const scopeOf = (part: CSpellSettings, only?: string[]): SpellingScope => ({
      folder,
      only,
      ignorePaths: part.enabled === false ? ['**'] : texts(part.ignorePaths),
      words: [...texts(part.words), ...texts(part.ignoreWords), ...wordsIn(texts(part.dictionaries))],
      flagWords: texts(part.flagWords),
      patterns: texts(part.ignoreRegExpList).flatMap((name) => {
        const named = objects(settings.patterns).find((each) => each.name === name);
        return named ? texts(named.pattern) : [name];
      }),
      minWordLength: Number(part.minWordLength) || undefined,
    });
    setup.scopes.push(
      scopeOf(settings),
      ...objects(settings.overrides).map((each) => scopeOf(each, texts(each.filename))),
    );
    setup.dictionaries.names.push(
      ...texts(settings.dictionaries).filter(
        (name) => !objects(settings.dictionaryDefinitions).some((each) => each.name === name),
      ),
    );
    const [language] = texts(settings.language);
    if (folder === '' && language?.includes('en')) setup.dictionaries.language ??= language;
  }
  return { ...setup, notices: [...new Set(setup.notices)] };
}

async function readSettings(root: string, path: string): Promise<CSpellSettings> {
  const file = readInside(root, path);
  if (!file || (path === 'package.json' && !/"cspell"\s*:\s*\{/.test(file.text))) return {};
  const text = requireText(file);
  if (!/\.ya?ml$/.test(path)) {
    const value = Object((await import('../../../source/json.ts')).parseJson(path, text));
    return path === 'package.json' ? Object(value.cspell) : value;
  }
  try {
    return Object((await import('yaml')).parse(text, { logLevel: 'error' }));
  } catch (error) {
    throw new UserError(`${path}: this is not valid YAML (${messageOf(error).split(':\n')[0]}).`);
  }
}
