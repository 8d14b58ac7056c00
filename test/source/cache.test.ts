import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cacheFolder, Store } from '../../src/source/cache.ts';
import { Repo } from '../support/repo.ts';

function saved() {
  const repo = new Repo().commit();
  const folder = cacheFolder(repo.root);
  const store = new Store<number>(folder, 'test');
  store.set('kept', 41);
  store.save();
  return { repo, folder };
}

test('a value comes back, and git shows nothing', () => {
  const { repo, folder } = saved();
  expect(new Store(folder, 'test').get('kept')).toBe(41);
  expect(repo.git(['status', '--porcelain'])).toBe('');
});

test.each([
  ['changed', (text: string) => text.replace('41]', '42]')],
  ['cut short', (text: string) => text.slice(0, -3)],
  ['from another version', (text: string) => `0${text}`],
])('a cache that is %s reads as empty', (_, damage) => {
  const { repo, folder } = saved();
  repo.write({ '.specshelf/test.cache': damage(repo.read('.specshelf/test.cache')) });
  expect(new Store(folder, 'test').get('kept')).toBeUndefined();
});

test('a committed cache, or a link in its place, is not used', () => {
  const { repo } = saved();
  repo.git(['add', '--force', '.specshelf']);
  expect(cacheFolder(repo.root)).toBeUndefined();
  const linked = new Repo();
  fs.symlinkSync(new Repo().root, linked.path('.specshelf'));
  expect(cacheFolder(linked.root)).toBeUndefined();
});
