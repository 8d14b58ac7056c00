import fs from 'node:fs';
import { expect, test } from 'vitest';
import { initialize } from '../../src/setup/init.ts';
import { findingsIn } from '../support/findings.ts';
import { Repo } from '../support/repo.ts';
import { ECHO, spec } from '../support/spec.ts';

const init = async (repo: Repo, options = {}) =>
  (await initialize({ root: repo.root, ...options })).join('\n');
const configOf = (repo: Repo) => JSON.parse(repo.read('specshelf.config.json'));

test('an empty folder with no git gets every file, no spec, and a green check under both presets', async () => {
  const repo = new Repo();
  expect(await init(repo)).toMatch(/specshelf new.*\n.*no package-lock\.json/);
  expect(repo.commit().git(['ls-files']).trim().split('\n')).toEqual([
    '.github/workflows/specs-pages.yml',
    '.github/workflows/specs-review.yml',
    '.gitignore',
    '.vscode/extensions.json',
    '.vscode/tasks.json',
    'README.md',
    'cspell.json',
    'specshelf.config.json',
    'wordlist.txt',
  ]);
  expect(configOf(repo)).toEqual({
    $schema: './node_modules/specshelf/specshelf.schema.json',
    preset: 'recommended',
  });
  expect(await findingsIn(repo.write({ 'specshelf.config.json': '{ "preset": "strict" }' }))).toEqual([]);
});

test('no file is overwritten, and .gitignore only grows', async () => {
  const own = {
    'Readme.rst': 'Ours',
    'specshelf.config.json': '{}',
    'wordlist.txt': 'b\na',
    '.cspell.yaml': 'words: []',
    '.vscode/tasks.json': '{}',
    '.github/workflows/specs-pages.yml': 'ours',
  };
  const repo = new Repo().commit({ ...own, '.gitignore': '/node_modules\r\n_site' });
  await init(repo);
  expect(repo.git(['status', '--porcelain']).trim().split('\n')).toEqual([
    'M .gitignore',
    '?? .github/workflows/specs-review.yml',
    '?? .vscode/extensions.json',
  ]);
  expect(repo.read('.gitignore')).toBe('/node_modules\r\n_site\r\ndist/\r\n.specshelf/\r\n');
});

test('a grown repository goes green, and a second run hides no new mistake', async () => {
  const repo = new Repo().commit({ [ECHO]: spec('A recieved qwzxv MUST not [go](gone.md).') });
  expect(await init(repo)).toContain('Recorded 3 findings in specshelf.baseline.json');
  expect(repo.read('wordlist.txt')).toBe('qwzxv\n');
  expect(await findingsIn(repo)).toEqual([]);
  repo.commit({ 'notes.md': 'It MUST not.\n' });
  expect(await init(repo)).toMatch(/^Every file is in place already\.\n1 error/);
  expect(repo.git(['status', '--porcelain'])).toBe('');
});

test('the baseline can be declined, and a credential in it is pointed out', async () => {
  const files = { [ECHO]: spec(`Send ghp_${'a1B2c3'.repeat(6)} today.`) };
  expect(await init(new Repo(files), { baseline: false })).toContain('1 error in 2 files.');
  expect(await init(new Repo(files))).toContain(`One is a credential, at ${ECHO}:11.`);
});

test("pyspelling's wordlists are taken over", async () => {
  const repo = new Repo({
    '.github/config/spelling.yml':
      'matrix:\n- dictionary:\n    wordlists: [./.words.txt, more.txt, ../outside.txt]\n',
    '.words.txt': 'Zorvex\n',
    'more.txt': 'Blixtor\n',
    [ECHO]: spec('Ask Zorvex and Blixtor.'),
  });
  expect(await init(repo, { baseline: false })).toContain('Took over the wordlist .words.txt');
  expect(configOf(repo).wordlist).toBe('.words.txt');
  expect(await findingsIn(repo)).toEqual([]);
});

test.each([
  [
    'title: "A: b"\nurl: https://example.org/\nbaseurl: specs/',
    { title: 'A: b', site: 'https://example.org/specs' },
  ],
  [
    'title: 2030\ndescription: >\n  Two\n  lines.\nurl: example.org',
    { title: '2030', description: 'Two lines.', site: 'https://example.org' },
  ],
  ['title: [a]\nurl: ""\nbaseurl: /specs', {}],
  ['title: "open', {}],
])('a Jekyll config gives what is fit: %j', async (text, settings) => {
  const repo = new Repo({ '_config.yml': text });
  await init(repo);
  expect(configOf(repo)).toEqual({ $schema: expect.any(String), preset: 'recommended', ...settings });
});

test('the workflows name the branch, and stay inside a root that is a subfolder', async () => {
  const repo = new Repo().commit({ 'specs/README.md': 'Text.\n' });
  repo.git(['branch', '--move', 'trunk']);
  expect(await init(repo, { root: repo.path('specs') })).toContain('move .github/workflows there');
  expect(repo.read('specs/.github/workflows/specs-pages.yml')).toMatch(
    /branches: \[trunk\].*working-directory: specs\//s,
  );
  expect(fs.readdirSync(repo.root).sort()).toEqual(['.git', 'specs']);
});

test('a folder that leads out of the root stops it before it writes', async () => {
  const [repo, outside] = [new Repo(), new Repo()];
  fs.symlinkSync(outside.root, repo.path('.github'));
  await expect(init(repo)).rejects.toThrow(/outside the root/);
  expect([fs.readdirSync(repo.root), fs.readdirSync(outside.root)]).toEqual([['.github'], []]);
});
