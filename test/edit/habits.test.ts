import { expect, test } from 'vitest';
import { today } from '../../src/edit/spec/changelog-entry.ts';
import { bump, create, promote } from '../support/edit.ts';
import { findingsIn } from '../support/findings.ts';
import { Repo } from '../support/repo.ts';

const keyed = (id: number, status = 'Draft') =>
  `---\ntok: ${id}\ntitle: Spec ${id}\nauthor: Team ${id}\ntype: Standard\nstatus: ${status}\nrequires: 1\ncreated: 2020-01-0${id}\n---\n\nWords.\n`;
const table = (title: string) =>
  `# ${title}\n\n| Maturity | Status | Latest Revision |\n|-|-|-|\n| Working Draft | Active | r5, 2022-12-07 |\n\nAuthors: Team ${title}\n\nWords.\n`;
const heads = (id: string) =>
  `TOK-${id}\n======\n\nAn old one\n----------\n\n\`draft\` \`optional\`\n\nWords.\n`;

test.each([
  [
    { 'TOKS/tok-1.md': keyed(1, 'Final'), 'TOKS/tok-2.md': keyed(2) },
    'TOKS/tok-3.md',
    `---\ntok: 3\ntitle: Acks\nauthor:\ntype: Standard\nstatus: Draft\ncreated: ${today()}\n---\n\n## Abstract`,
  ],
  [
    { '01.md': heads('01'), '08.md': heads('08'), '7D.md': heads('7D') },
    '09.md',
    'TOK-09\n======\n\nAcks\n----\n\n`draft` `optional`\n\n## ',
  ],
  [{ '01-a.md': '# TOK #1: A\n', '02-b.md': '# TOK #2: B\n' }, '03-acks.md', '# TOK #3: Acks\n\n## '],
  [
    { 'noise/README.md': table('Noise'), 'ping/README.md': table('Ping') },
    'acks/README.md',
    `# Acks\n\n| Maturity | Status | Latest Revision |\n|-|-|-|\n| Working Draft | Active | r0, ${today()} |\n\nAuthors:\n\n## `,
  ],
  [
    {
      'spec/tok-001-a/README.md': keyed(1),
      'spec/tok-template.md':
        '---\ntok: (number)\ntitle: (title)\nstatus: (status)\nkind: (kind)\n---\n\n## Synopsis\n',
    },
    'spec/tok-002-acks/README.md',
    '---\ntok: 2\ntitle: Acks\nstatus: Draft\nkind: (kind)\n---\n\n## Synopsis\n',
  ],
])('a new spec is named and headed as the others are: %#', async (files, path, start) => {
  const repo = new Repo(files);
  expect((await create(repo, 'Acks'))[0]).toContain(path);
  expect(repo.read(path).slice(0, start.length)).toBe(start);
});

test('a new spec may be given a free id', async () => {
  const repo = new Repo({ '01.md': heads('01'), '7D.md': heads('7D') });
  expect((await create(repo, 'Acks', undefined, 'a4'))[0]).toBe('Created TOK-A4, a draft spec, in A4.md.');
  await expect(create(repo, 'Acks', undefined, '7d')).rejects.toThrow('The id 7D is that of TOK-7D.');
});

test('promote goes by the config, then by the history, and else asks', async () => {
  const repo = new Repo().commit({ 'a.md': keyed(1, 'Review'), 'b.md': keyed(2) });
  await expect(promote(repo, 'TOK-2')).rejects.toThrow(/--to/);
  expect(await promote(repo, 'TOK-1', 'Last Call')).toEqual([
    'Promoted TOK-1 from Review to Last Call in a.md.',
  ]);
  repo.commit().commit({ 'b.md': keyed(2, 'Review') });
  await promote(repo, 'b.md');
  expect(repo.read('b.md')).toBe(keyed(2, 'Last Call'));
  repo.write({ 'specshelf.config.json': '{ "lifecycle": ["Draft", "Last Call", "Done"] }' });
  await promote(repo, '2');
  expect(repo.read('b.md')).toBe(keyed(2, 'Done'));
  await expect(promote(repo, '1', 'Dome')).rejects.toThrow(/Did you mean "Done"/);
});

test('a table across is promoted and raised in its cells', async () => {
  const repo = new Repo({ 'noise.md': table('Noise') });
  await promote(repo, 'noise', 'Recommendation');
  await bump(repo, 'noise');
  expect(repo.read('noise.md')).toContain(`| Recommendation | Active | r6, ${today()} |`);
});

test("a chapter is held to its spec's version, and a plain page to its anchors", async () => {
  const files = (word: string) => ({
    'noise/README.md': '# Noise\n\n- Status: Final\n- Version: 1.0\n',
    'noise/keys.md': `# Keys\n\nA client ${word} sign.\n`,
    'guide.md': `# Guide\n\n## Why we ${word}\n\nWords.\n`,
  });
  const found = await findingsIn(new Repo().commit(files('MAY')).write(files('MUST')), 'change', {
    base: 'HEAD',
  });
  expect(found.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    'guide.md change/anchor',
    'noise/keys.md change/needs-version',
  ]);
});
