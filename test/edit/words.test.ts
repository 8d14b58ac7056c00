import { expect, test } from 'vitest';
import { addTerms, addWords, pruneWords } from '../../src/edit/words.ts';
import { open } from '../support/edit.ts';
import { Repo } from '../support/repo.ts';

test.each([
  [undefined, 'Blixt\nmorv\n'],
  ['# Ours', '# Ours\nBlixt\nmorv\n'],
  [
    '# Ours\r\nCrub # a tool\r\n# a vendor\r\nZorvex',
    '# Ours\r\nBlixt\r\nCrub # a tool\r\nmorv\r\n# a vendor\r\nZorvex',
  ],
  ['# People\nZed\n\n# Terms\nalk\nnurb\n', '# People\nZed\n\n# Terms\nalk\nBlixt\nmorv\nnurb\n'],
  ['zed\nalk\nast\ncrub\nnurb\n', 'zed\nalk\nast\nBlixt\ncrub\nmorv\nnurb\n'],
])('words go to their places in %j', async (before, after) => {
  const repo = new Repo(before ? { 'wordlist.txt': before } : {});
  expect(addWords(await open(repo), ['morv', 'Blixt'])).toEqual([
    'Added morv, Blixt to wordlist.txt.',
    ...(before ? [] : [expect.stringContaining('words add --all')]),
  ]);
  expect(repo.read('wordlist.txt')).toBe(after);
});

test("a word is added once, to the config's list", async () => {
  const repo = new Repo({ 'specshelf.config.json': '{ "wordlist": "a/b.txt" }', 'a/b.txt': 'Blixt\n' });
  expect(addWords(await open(repo), ['blixt'])).toEqual(['a/b.txt already has blixt.']);
  expect(repo.read('a/b.txt')).toBe('Blixt\n');
});

test.each(['two words', 'a\nb', '#tag', '', '42'])('%j is no word', async (word) => {
  const workspace = await open(new Repo());
  expect(() => addWords(workspace, ['fine', word])).toThrow(/not one word/);
});

test('prune removes the unused words and keeps the comments', async () => {
  const repo = new Repo({
    'a.md': 'Ask Zorvex.\n',
    'wordlist.txt': '# Ours\r\nBlixt # gone\r\n\r\n# More\r\nZorvex\r\nQuuxil',
  });
  expect(await pruneWords(await open(repo))).toEqual([
    'Removed 2 unused words from wordlist.txt: Blixt, Quuxil.',
  ]);
  expect(repo.read('wordlist.txt')).toBe('# Ours\r\n\r\n# More\r\nZorvex\r\n');
});

test('prune removes nothing when it has not read every file', async () => {
  const repo = new Repo({ 'wordlist.txt': 'Blixt\n' });
  await expect(pruneWords(await open(repo))).rejects.toThrow(/no Markdown/);
  repo.write({ 'a.md': Buffer.from([1, 0, 0, 0, 0, 7, 9]) });
  await expect(pruneWords(await open(repo))).rejects.toThrow(/a\.md may use/);
  expect(repo.read('wordlist.txt')).toBe('Blixt\n');
});

test('all terms are added at once, and typos are named and left out', async () => {
  const repo = new Repo({ 'a.md': 'Zorvex keeps the recieved blixt. Blixt waits.\n' });
  expect(await addTerms(await open(repo))).toEqual([
    'Added blixt, Zorvex to wordlist.txt.',
    'Left 1 likely typo out of the wordlist: recieved.',
  ]);
  expect(repo.read('wordlist.txt')).toBe('blixt\nZorvex\n');
});
