import { expect, test } from 'vitest';
import { findingsOf } from '../../support/findings.ts';
import { ECHO, spec } from '../../support/spec.ts';

const said = async (...args: Parameters<typeof findingsOf>) =>
  (await findingsOf(...args)).map(({ file, line, message }) => `${file}:${line} ${message}`);
const numbered = (number: number, more = {}) => ({
  [`${number}.md`]: spec('Text.', { number, name: `N${number}`, ...more }),
});

test('an unclosed quote is reported at its own line', async () => {
  expect(await findingsOf('meta', spec('Text.', { title: '"Echo' }))).toMatchObject([
    { rule: 'meta/invalid-yaml', line: 4 },
  ]);
});

test('the keys of other tools are no near misses', async () => {
  const keys = {
    layout: 'a',
    type: 'a',
    category: 'a',
    data: 'a',
    state: 'a',
    updates: 'a',
    zip: 'a',
    redirect_to: 'a',
  };
  expect(await said('meta', spec('Text.', keys))).toEqual([]);
});

test('a clash of numbers points at both ends', async () => {
  const found = await findingsOf('meta', { 'a.md': spec('Text.'), 'b.md': spec('Text.', { name: 'RELAY' }) });
  expect(found.map(({ file, related }) => [file, related?.file, related?.line])).toEqual([
    ['a.md', 'b.md', 2],
    ['b.md', 'a.md', 2],
  ]);
});

test('two files with one number and neither name nor version clash', async () => {
  expect(
    await findingsOf('meta', { 'a.md': '---\neip: 5\n---\n', 'b.md': '---\neip: 5\n---\n' }),
  ).toHaveLength(2);
});

test('a cycle is spelled out for those on it, and for no one else', async () => {
  const files = {
    ...numbered(1, { requires: '[2]' }),
    ...numbered(2, { requires: '[3]' }),
    ...numbered(3, { requires: '[2]' }),
  };
  expect(await said('meta', files)).toEqual([]);
  expect(await said('meta/cycle', { ...files, 'specshelf.config.json': '{ "preset": "strict" }' })).toEqual([
    '2.md:7 "requires" makes a cycle: 2 → 3 → 2.',
    '3.md:7 "requires" makes a cycle: 3 → 2 → 3.',
  ]);
});

test('a stable spec that requires a draft gets a warning', async () => {
  const found = await findingsOf('meta', {
    ...numbered(1, { status: 'stable', requires: '[2]' }),
    ...numbered(2),
  });
  expect(found).toMatchObject([{ rule: 'meta/requires-draft', severity: 'warning' }]);
});

test('a changelog may run either way, and spell a version more briefly', async () => {
  expect(
    await said('changelog', spec('Text.', { version: '0.1', earlier: [] }).replace('| 0.1 ', '| 0.1.0 ')),
  ).toEqual([]);
  const rising = spec('Text.', { earlier: ['0.2.0', '0.3.0'] }).replace('version: 0.1.0', 'version: 0.3.0');
  expect(await said('changelog', rising)).toEqual([]);
});

test('sections are required by status, and the config turns the rule on', async () => {
  const sections = { '*': ['Protocol'], Stable: ['Test vectors'] };
  expect(
    await said('section', { ...numbered(1), ...numbered(2, { status: 'stable' }) }, { sections }),
  ).toEqual(['2.md:5 This stable spec needs a section "Test vectors".']);
});

test('wordlist entries that inflect or differ in case are quiet', async () => {
  const words = ['Zorblat', 'zorblat', 'Zorblats', 'blixelled', 'blixeled'];
  expect(
    await said('wordlist', { [ECHO]: spec(words.join(', ')), 'wordlist.txt': words.join('\n') }),
  ).toEqual([]);
});

test('of two near entries, the rarer is the typo', async () => {
  const files = {
    [ECHO]: spec('Quendorr, Quenddor, Quendor and Quendor.'),
    'wordlist.txt': 'Quendor\nQuenddor\n',
  };
  expect(await findingsOf('wordlist', files)).toMatchObject([
    { rule: 'wordlist/typo', line: 2, related: { line: 1 } },
  ]);
});
