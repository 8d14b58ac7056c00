import { expect, test } from 'vitest';
import { check } from '../../src/check/run.ts';
import { pruneBaseline, recordBaseline } from '../../src/edit/baseline.ts';
import { openWorkspace } from '../../src/source/workspace.ts';
import { findingsIn } from '../support/findings.ts';
import { Repo } from '../support/repo.ts';

const FILE = 'specshelf.baseline.json';
const OLD = 'Ask Zorblat first.\n\nSee [the guide](gone.md).\n';

async function recorded() {
  const repo = new Repo({ 'a.md': OLD, 'wordlist.txt': '' });
  expect(await recordBaseline(await openWorkspace({ root: repo.root }))).toBe(2);
  return repo;
}

test.each([
  ['nothing changes', {}],
  ['lines move', { 'a.md': `# Title\n\n${OLD.split('\n\n').reverse().join('\n')}\n` }],
  ['a line is edited', { 'a.md': OLD.replace('first', 'last') }],
  ['the file moves', { 'a.md': null, 'b.md': OLD }],
])('known findings stay quiet when %s', async (_, files) => {
  const { root } = (await recorded()).write(files);
  expect(await check({ root })).toEqual({
    findings: [],
    summary: { files: 1, errors: 0, warnings: 0, baselined: 2 },
  });
});

test('the same mistake once more is new, at its own line', async () => {
  const repo = (await recorded()).write({ 'a.md': `Tell Zorblat.\n\n${OLD}`, 'copy.md': OLD });
  expect((await findingsIn(repo)).map(({ file, line }) => `${file}:${line}`)).toEqual([
    'a.md:1',
    'copy.md:1',
    'copy.md:3',
  ]);
});

test('pruning drops what is mended and adds nothing', async () => {
  const repo = (await recorded()).write({ 'a.md': 'Ask Zorblat first.\n\nAsk Quendor.\n' });
  expect(await pruneBaseline(await openWorkspace({ root: repo.root }))).toEqual({ kept: 1, dropped: 1 });
  expect((await findingsIn(repo)).map(({ line }) => line)).toEqual([3]);
});

test('format 1 stays readable', async () => {
  const entry = '{"file":"old.md","rule":"spelling/unknown-word","text":"Zorblat","context":"a8e7be6a"}';
  expect(
    await findingsIn(
      new Repo({ 'a.md': 'Ask Zorblat first.\n', [FILE]: `{"format":1,"findings":[${entry}]}` }),
    ),
  ).toEqual([]);
});

test.each([
  ['{"format":2,"findings":[]}', 'has format 2'],
  ['{"name":"other"}', 'is not a baseline'],
  ['<<<<<<< HEAD', 'is not valid JSON'],
])('%s is refused, and not overwritten', async (text, message) => {
  const repo = new Repo({ 'a.md': OLD, [FILE]: text });
  await expect(recordBaseline(await openWorkspace({ root: repo.root }))).rejects.toThrow(message);
  expect(repo.read(FILE)).toBe(text);
});
