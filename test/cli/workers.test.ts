import { expect, test } from 'vitest';
import { Repo } from '../support/repo.ts';

test('a worker can load a parser for one file while the linter of another is still loading', () => {
  const page = (at: number) =>
    `# Page\n\n${at < 4 ? 'See (this)[a.md].' : '```toml\na = \n```'}\n\n${'Some plain words.\n\n'.repeat(1300 - at)}`;
  const repo = new Repo(
    Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`page${at}x.md`, page(at)])),
  );
  const { stdout, stderr } = repo.run(['check', '--format', 'json']);
  expect(stderr).toBe('');
  const rules = Object.groupBy(JSON.parse(stdout).findings, ({ rule }) => rule);
  expect([rules['style/MD011']?.length, rules['example/toml']?.length]).toEqual([4, 56]);
});
