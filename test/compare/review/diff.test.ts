import { describe, expect, test, vi } from 'vitest';
import { reviewAsMarkdown } from '../../../src/compare/review/as-markdown.ts';
import { reviewAsText } from '../../../src/compare/review/as-text.ts';
import { reviewBase, reviewVersions } from '../../../src/compare/review/load.ts';
import { check } from '../../../src/check/run.ts';
import { colors } from '../../../src/cli/terminal.ts';
import { parseMarkdown } from '../../../src/markdown/parse.ts';
import { nodesOf } from '../../../src/markdown/tree.ts';
import { openWorkspace } from '../../../src/source/workspace.ts';
import { Repo } from '../../support/repo.ts';
import { ECHO, spec } from '../../support/spec.ts';

vi.setConfig({ testTimeout: 60_000 });

const echo = (fields) => `\`\`\`protobuf\nmessage Echo {\n  ${fields}\n}\n\`\`\``;
const first = spec(`A peer SHOULD wait.\n\nIt answers slowly.\n\n${echo('bytes body = 1;')}`);
const second = spec(`A peer MUST wait.\n\nIt answers quickly.\n\n${echo('bool body = 1;')}`, {
  version: '0.2.0',
  earlier: ['0.1.0'],
});
const open = (repo) => openWorkspace({ root: repo.root });
const plainly = new Proxy(colors, { get: () => String });

describe('two versions', () => {
  const repo = new Repo().commit({ [ECHO]: first }).commit({ [ECHO]: second });

  test('as text', () => {
    expect(repo.run(['diff', '1', 'v0.1', '0.2.0'])).toEqual({
      status: 0,
      stderr: '',
      stdout: `1/ECHO  breaking  draft 0.1.0 → draft 0.2.0
  in docs/1-echo.md

  Changelog (1)
    + 0.2.0: Changed.

  Breaking on the wire (1)
    ! \`Echo.body\` changed from \`bytes\` to \`bool\`.  (line 17)

  Requirements changed (1)
    ~ SHOULD to MUST: A peer [-SHOULD-]{+MUST+} wait.  (line 11)

  Text reworded (1)
    ~ It answers [-slowly-]{+quickly+}.  (line 13)

1 spec changed: 1 breaking.
  1/ECHO  breaking  draft 0.1.0 → draft 0.2.0  Wire format: 1 breaking. Requirements: 1 changed.
`,
    });
  });

  test('as JSON', () => {
    expect(JSON.parse(repo.run(['diff', '--base', 'HEAD~1', '--format', 'json']).stdout)).toMatchObject({
      format: 1,
      base: { ref: 'HEAD~1', commit: repo.git(['rev-parse', 'HEAD~1']).trim() },
      specs: [
        {
          number: '1',
          kind: 'changed',
          impact: 'breaking',
          after: { file: ECHO, version: '0.2.0', status: 'draft' },
          schema: [{ subject: 'Echo.body', breaking: true, line: 17 }],
          requirements: [
            {
              kind: 'changed',
              reasons: ['keyword'],
              before: { level: 'SHOULD' },
              after: { level: 'MUST', section: 'Protocol' },
            },
          ],
        },
      ],
    });
  });

  test('a wrong request is refused with what there is', async () => {
    await expect(reviewVersions(await open(repo), '1', '0.1.0', '3')).rejects.toThrow(
      'Spec 1 has no version "3". It has 0.2.0, 0.1.0.',
    );
    await expect(reviewVersions(await open(repo), '7', '1', '2')).rejects.toThrow(
      'No spec has the id, label or path "7"',
    );
    expect(repo.run(['diff', '1', '--base', 'HEAD'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Give either'),
    });
  });
});

test('a base is the merge base, and the gravest change comes first', async () => {
  const numbered = (number, body = 'Text.') => spec(body, { number, name: `N${number}` });
  const repo = new Repo().commit({
    'a.md': numbered(1),
    'b.md': numbered(2),
    'c.md': numbered(3),
    'e.md': numbered(5),
    'README.md': 'Hello.',
  });
  repo.git(['branch', 'topic']);
  repo.commit({ 'e.md': numbered(5, 'A peer MUST wait.') }).git(['checkout', '--quiet', 'topic']);
  repo.write({
    'a.md': null,
    'moved/a.md': numbered(1),
    'c.md': null,
    'd.md': numbered(4),
    'README.md': 'Welcome.',
  });
  const { specs, pages } = await reviewBase(await open(repo), 'main');
  expect(specs.map(({ number, kind }) => `${number} ${kind}`)).toEqual(['3 removed', '4 added', '1 moved']);
  expect(pages).toMatchObject([{ kind: 'changed', file: 'README.md', impact: 'reworded' }]);
});

test('a spec that can no longer be read is named, and has not vanished', async () => {
  const repo = new Repo().commit({ [ECHO]: first }).write({ [ECHO]: Buffer.from([0, 1, 0, 0, 0, 255, 0]) });
  await expect(reviewBase(await open(repo), 'HEAD')).rejects.toThrow(`${ECHO} cannot be compared`);
  expect(
    (await check({ root: repo.root, base: 'HEAD' })).findings.map(({ rule }) => rule.split('/')[0]),
  ).toEqual(['input']);
});

test('a version that only history still holds may not be reused', async () => {
  const at = (version) => spec('Text.', { version });
  const repo = new Repo()
    .commit({ [ECHO]: at('0.1.0'), 'next.md': at('0.2.0') })
    .commit({ 'next.md': null })
    .write({ [ECHO]: at('0.2') });
  const { findings } = await check({ root: repo.root, base: 'HEAD' });
  expect(findings.filter(({ rule }) => rule.startsWith('change/'))).toMatchObject([
    { rule: 'change/version-reused', line: 6 },
  ]);
});

test('no secret is shown, whether removed, added or written with escapes', async () => {
  const values = ['k3Zq', 'Vw81', 'p0Lm'].map((part) => part.repeat(9));
  const repo = new Repo().commit({ [ECHO]: spec(`A peer MUST send ghp_${values[0]} first.`) });
  repo.write({ [ECHO]: spec(`A peer MAY send ghp_${values[1]} first.\n\nOr ghp\\_${values[2]} then.`) });
  const shown = JSON.stringify(await reviewBase(await open(repo), 'HEAD'));
  expect(shown).toContain('A peer MAY send •');
  expect(values.filter((value) => shown.includes(value.slice(0, 8)))).toEqual([]);
});

test("a spec's text stays text", async () => {
  const body =
    'A peer MUST send `</details> | <img src=x> \x1b[2J ##[error]` and \\[a\\](b).\n\n```\n::error::x\n```';
  const repo = new Repo()
    .commit({ [ECHO]: spec('Gone ## soon.') })
    .write({ [ECHO]: spec(`${body}\n\nGone ##.`), '::error::a\n`<b>.md': 'Text.' });
  const review = await reviewBase(await open(repo), 'HEAD');
  const [text, markdown] = [reviewAsText(review, plainly), reviewAsMarkdown(review)];
  for (const output of [text, markdown]) {
    expect(output).toContain('img src=x');
    expect(output).not.toContain('\x1b');
    expect(output).not.toMatch(/^\s*::|##\[/m);
  }
  const tree = parseMarkdown(markdown);
  expect(nodesOf(tree, 'link', 'image', 'code')).toEqual([]);
  const tags = nodesOf(tree, 'html').flatMap(({ value }) => value.match(/(?<=<\/?)\w+/g));
  expect(new Set(tags)).toEqual(new Set(['details', 'summary', 'ins', 'del', 'sub']));
  expect(tags.filter((tag) => tag === 'details')).toHaveLength(4);
});
