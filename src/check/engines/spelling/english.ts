import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { DictionaryDefinition } from 'cspell-lib';
import { digest, Store } from '../../../source/cache.ts';

export interface English {
  /** Forgives letter case and accents, as cspell does. */
  has(word: string): boolean;
  /** Only the exact spelling, and a hundred times quicker. */
  hasExactly(word: string): boolean;
}

/** One of cspell's English dictionaries. Its file takes half a second to decode, so its binary form is cached. */
export async function loadEnglish(
  definition: DictionaryDefinition & { path: string },
  cache: string | undefined,
): Promise<English> {
  const { decodeTrie, encodeITrieToBTrie } = await import('cspell-trie-lib');
  const { createSpellingDictionaryFromTrieFile } = await import('cspell-dictionary');
  const { name, path } = definition;
  const packed = fs.readFileSync(path);
  const store = new Store<string>(cache, `dictionary-${name}`);
  const encode = (): string =>
    Buffer.from(encodeITrieToBTrie(decodeTrie(gunzipSync(packed)))).toString('base64');
  const binary = Buffer.from(store.get(digest(packed)) ?? store.set(digest(packed), encode()), 'base64');
  store.save();
  const dictionary = createSpellingDictionaryFromTrieFile(binary, name, path, definition);
  const trie = decodeTrie(binary);
  return { has: (word) => dictionary.has(word), hasExactly: (word) => trie.has(word) };
}
