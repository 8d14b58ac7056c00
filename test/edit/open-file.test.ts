import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editsAsSaved, insertion } from '../../src/edit/edits.ts';
import { OpenFile } from '../../src/edit/open-file.ts';
import { writeInside } from '../../src/edit/write-inside.ts';
import { encode, type Encoding } from '../../src/source/decode.ts';
import { BIN, Repo } from '../support/repo.ts';

test.each<[Encoding, boolean]>([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-32le', true],
  ['windows-1252', false],
])('an edit keeps %s, byte order mark %s, and mixed line ends', (encoding, bom) => {
  const repo = new Repo({ 'a.md': encode('café\r\ntwo\nthree\rfour', { encoding, bom }) });
  new OpenFile(repo.root, 'a.md').edit([insertion(4, '\nné'), { start: 9, end: 14, text: '3\n3' }]).save();
  expect(fs.readFileSync(repo.path('a.md'))).toEqual(
    encode('café\r\nné\r\ntwo\n3\r3\rfour', { encoding, bom }),
  );
});

test('an edit of the saved text is the same edit, and leaves the rest as it was', async () => {
  const saved = fc.array(fc.constantFrom('a', 'bc', '\n', '\r\n')).map((parts) => parts.join(''));
  await fc.assert(
    fc.property(saved, fc.nat(), fc.nat(), fc.constantFrom('', 'x', '\n', 'x\ny\n'), (raw, a, b, text) => {
      const plain = raw.replaceAll('\r\n', '\n');
      const [start = 0, end = 0] = [a, b].map((at) => at % (plain.length + 1)).sort((x, y) => x - y);
      const edited = applyEdits(raw, editsAsSaved(raw, [{ start, end, text }]));
      expect(edited.replaceAll('\r\n', '\n')).toBe(applyEdits(plain, [{ start, end, text }]));
      expect(applyEdits(raw, editsAsSaved(raw, [{ start, end, text: plain.slice(start, end) }]))).toBe(raw);
    }),
  );
});

test('text that the encoding cannot hold is refused, and so are bytes that would not survive', () => {
  const repo = new Repo({
    'a.md': Buffer.from('caf\xe9', 'latin1'),
    'b.md': Buffer.from([0x61, 0x81, 0x8d]),
  });
  expect(() => new OpenFile(repo.root, 'a.md').edit([insertion(0, '→')])).toThrow(/windows-1252.*UTF-8/);
  expect(() => new OpenFile(repo.root, 'b.md')).toThrow(/would damage/);
});

test('a file that was saved meanwhile is not overwritten', () => {
  const repo = new Repo({ 'a.md': 'one' });
  const file = new OpenFile(repo.root, 'a.md').edit([insertion(0, 'x')]);
  repo.write({ 'a.md': 'two' });
  expect(() => file.save()).toThrow(/changed while/);
  expect(repo.read('a.md')).toBe('two');
});

test('a write keeps the mode, and a symbolic link inside the root', () => {
  const repo = new Repo({ 'real.txt': 'old' });
  fs.chmodSync(repo.path('real.txt'), 0o750);
  fs.symlinkSync('real.txt', repo.path('link.txt'));
  writeInside(repo.root, 'link.txt', 'new');
  expect(repo.read('real.txt')).toBe('new');
  expect(fs.statSync(repo.path('real.txt')).mode & 0o777).toBe(0o750);
});

test('nothing is written outside the root or into .git', () => {
  const [repo, outside] = [new Repo().commit(), new Repo({ 'file.txt': 'mine' })];
  fs.symlinkSync(outside.root, repo.path('folder'));
  fs.symlinkSync(outside.path('file.txt'), repo.path('file'));
  fs.symlinkSync(outside.path('absent.txt'), repo.path('dangling'));
  for (const name of ['folder/new/a.md', 'file', 'dangling', '../a.md', '.git/a'])
    expect(() => writeInside(repo.root, name, 'x'), name).toThrow(/outside the root/);
  expect(fs.readdirSync(outside.root)).toEqual(['file.txt']);
  expect(outside.read('file.txt')).toBe('mine');
});

test('a write that is cut short leaves the old file, and nothing beside it', () => {
  const list = 'Zorblat\n'.repeat(2000);
  const repo = new Repo({ 'wordlist.txt': list });
  const limited = ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, BIN, 'words', 'add', 'Quendor'];
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1' };
  const { status, stderr } = spawnSync('sh', limited, { cwd: repo.root, encoding: 'utf8', env });
  expect([status, stderr]).toEqual([2, expect.stringContaining('wordlist.txt cannot be written')]);
  expect(repo.read('wordlist.txt')).toBe(list);
  expect(fs.readdirSync(repo.root)).toEqual(['wordlist.txt']);
});
