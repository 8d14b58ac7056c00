import type { Example } from '../../rule.ts';

/** A page with `text`, beside a wordlist of `words`. */
export function listing(text: string, ...words: string[]): Example {
  return { files: { 'notes.md': `${text}\n`, 'wordlist.txt': `${words.join('\n')}\n` } };
}
