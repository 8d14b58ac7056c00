import fs from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/source/config.ts';
import { mergeBase } from '../../src/source/git-checkout.ts';
import { SITE_MARKER } from '../../src/source/list-files.ts';
import { readCommit, readWorkingTree } from '../../src/source/snapshot.ts';
import { Repo } from '../support/repo.ts';

const read = (repo: Repo, selection = {}) =>
  readWorkingTree(repo.root, { ...DEFAULT_CONFIG, ...selection }).markdown;
const paths = (repo: Repo, selection = {}) => read(repo, selection).map(({ path }) => path);

const FILES = {
  '.gitignore': 'private/\n',
  '.github/template.md': '',
  'README.MD': '',
  'docs/clé privée.md': '',
  'docs/old/a.md': '',
  'node_modules/a/b.md': '',
  'private/a.md': '',
  'site/spec/1/spec.md': '',
  [`site/${SITE_MARKER}`]: '{}',
};

test('the same files are read with and without git', () => {
  const expected = ['README.MD', 'docs/clé privée.md', 'docs/old/a.md'];
  expect(paths(new Repo(FILES))).toEqual(expected);
  const repo = new Repo().commit(FILES);
  expect(paths(repo)).toEqual(expected);
  expect(readCommit(repo.root, 'HEAD', DEFAULT_CONFIG).markdown.map(({ path }) => path)).toEqual(expected);
});

test('include and exclude take folders and globs', () => {
  expect(paths(new Repo(FILES), { include: ['./docs/'], exclude: ['**/old'] })).toEqual([
    'docs/clé privée.md',
  ]);
});

test('an untracked file counts, and a deleted one does not', () => {
  expect(paths(new Repo().commit({ 'a.md': '' }).write({ 'a.md': null, 'b.md': '' }))).toEqual(['b.md']);
});

test('a symbolic link out of the root is refused, and one inside is a second name', () => {
  const repo = new Repo({ 'a.md': 'Text.' });
  fs.symlinkSync(new Repo({ 'secret.md': 'Hidden.' }).path('secret.md'), repo.path('out.md'));
  fs.symlinkSync('a.md', repo.path('in.md'));
  expect(read(repo).map(({ path, text, refusal }) => [path, text, refusal?.cause])).toEqual([
    ['a.md', 'Text.', undefined],
    ['out.md', '', 'unreadable'],
  ]);
});

test('a ref is never taken as an option', () => {
  const repo = new Repo().commit({ 'a.md': '' });
  expect(() => mergeBase(repo.root, '--output=made.txt')).toThrow('is not a branch, tag or commit');
  expect(fs.existsSync(repo.path('made.txt'))).toBe(false);
});
