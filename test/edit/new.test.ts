import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { specTemplate } from '../../src/edit/spec/template.ts';
import { asSlug } from '../../src/edit/spec/user-text.ts';
import { DEFAULT_CONFIG } from '../../src/source/config.ts';
import { bump, create, promote, STRICT } from '../support/edit.ts';
import { findingsIn } from '../support/findings.ts';
import { Repo } from '../support/repo.ts';
import { parse, spec } from '../support/spec.ts';

test.each([
  ['recommended', {}],
  ['strict', STRICT],
  ["markdownlint's own rules", { '.markdownlint.json': '{}' }],
  ['sections of its own', { 'specshelf.config.json': '{ "sections": { "stable": ["Test vectors"] } }' }],
])('a new spec passes under %s at every step of its life', async (_, files) => {
  const repo = new Repo(files);
  expect(await create(repo, 'Read receipts')).toEqual([
    'Created 1/READ-RECEIPTS, a raw spec, in docs/raw/1-read-receipts.md.',
  ]);
  for (const step of [bump, promote, bump, promote, bump, promote, promote]) {
    repo.commit();
    await step(repo);
    expect(await findingsIn(repo, '', { base: 'HEAD' })).toEqual([]);
  }
  expect(repo.read('docs/retired/1-read-receipts.md')).toContain('status: retired\nversion: 0.4.0\n');
});

test('a number that history or an unreadable file holds is not used again', async () => {
  const repo = new Repo().commit({
    'docs/1-echo.md': spec('Text.'),
    'docs/7-gone.md': spec('Text.', { number: 7 }),
  });
  repo.commit({ 'docs/7-gone.md': null });
  expect((await create(repo, 'Relay'))[0]).toContain('8/RELAY');
  repo.write({ 'docs/12-binary.md': Buffer.from([1, 0, 0, 0, 0, 7, 9]) });
  expect((await create(repo, 'Store', 'db'))[0]).toContain('13/DB, a raw spec, in docs/13-db.md');
});

test.each([
  ['specs/stable/6-echo.md', 'specs/raw/7-big-relay.md'],
  ['Specs/Stable/echo.md', 'Specs/Raw/7-big-relay.md'],
  ['text/0006_echo.md', 'text/0007_big-relay.md'],
  ['RFCS/rfc-6.md', 'RFCS/rfc-7.md'],
  ['rfcs/6/README.md', 'rfcs/7/README.md'],
  ['6.md', '7.md'],
])('beside %s, a new spec is %s', async (existing, path) => {
  const repo = new Repo({ [existing]: spec('Text.', { number: 6, status: 'stable' }) });
  await create(repo, 'Big relay');
  expect(parse(repo.read(path)).meta.stated?.id).toBe('7');
});

test('a new spec goes where the config reads, or is refused', async () => {
  const config = (value: object) => new Repo({ 'specshelf.config.json': JSON.stringify(value) });
  expect((await create(config({ include: ['specs/**'] }), 'Relay'))[0]).toContain('specs/1-relay.md');
  await expect(create(config({ exclude: ['docs'] }), 'Relay')).rejects.toThrow(/left out/);
  await expect(create(new Repo().commit({ '.gitignore': 'raw/\n' }), 'Relay')).rejects.toThrow(
    /ignored by git/,
  );
});

test.each([
  ['../../up: "and" #away', 'docs/raw/1-up-and-away.md'],
  ['Café $(date) `x`', 'docs/raw/1-cafe-date-x.md'],
  ['已读回执', 'docs/raw/1-已读回执.md'],
  ['???', 'docs/raw/1-spec.md'],
  ['null', 'docs/raw/1-null.md'],
  ['word '.repeat(80).trim(), `docs/raw/1-${'word-'.repeat(9)}word.md`],
])('the title %s stays text', async (title, path) => {
  const repo = new Repo();
  await create(repo, title);
  expect(parse(repo.read(path)).meta).toMatchObject({
    title,
    stated: { id: '1' },
    status: 'raw',
    errors: [],
  });
});

test('any title reads back, also as YAML 1.1', async () => {
  const pieces = fc.constantFrom(
    ...'a yes No 1.0 0x1 ~ : # - " \' [ { * & ! | > % @ \\ , ? --- é'.split(' '),
    ' ',
  );
  await fc.assert(
    fc.property(fc.array(pieces, { minLength: 1, maxLength: 4 }), (parts) => {
      const title = parts.join('').trim() || 'a';
      const name = asSlug(title).toUpperCase();
      const text = specTemplate({ number: '1', name, title }, DEFAULT_CONFIG);
      expect(parse(text).meta).toMatchObject({ title, name, status: 'raw' });
      expect(parseYaml(text.split(/^---$/m)[1]!, { version: '1.1' })).toMatchObject({ title, name });
    }),
    { numRuns: 300 },
  );
});

test.each([
  [' \n', /empty/],
  ['red \x1b[31m', /control character/],
  ['9/RELAY', /Leave the number out/],
])('the title %j is refused', async (title, reason) => {
  await expect(create(new Repo(), title)).rejects.toThrow(reason);
});
