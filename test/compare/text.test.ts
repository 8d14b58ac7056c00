import { expect, test } from 'vitest';
import { compareText } from '../../src/compare/text.ts';
import { parse } from '../support/spec.ts';

const changes = (before, after) => compareText(parse(before), parse(after));
const kinds = (before, after) =>
  changes(before, after).map((each) => `${each.kind} ${(each.after ?? each.before).text}`);
/** Each edit as the two pieces of source that its offsets cut out. */
const sources = (before, after) =>
  changes(before, after).flatMap((each) =>
    each.kind === 'changed'
      ? each.edits.map((edit) => [
          before.slice(edit.before.start, edit.before.end),
          after.slice(edit.after.start, edit.after.end),
        ])
      : [],
  );

test.each([
  ['a word', 'It answers slowly today.', 'It answers quickly today.', [['slowly', 'quickly']]],
  [
    'emphasis and a quote',
    '> It answers\n> *very* slowly.',
    '> It answers\n> *very* fast.',
    [['slowly', 'fast']],
  ],
  ['an entity before it', 'Keys &amp; locks stay here.', 'Keys &amp; doors stay here.', [['locks', 'doors']]],
  ['a code span, whole', 'Set `a + b` to zero.', 'Set `a + c` to zero.', [['`a + b`', '`a + c`']]],
  ['a cell', '| a | b |\n| - | - |\n| size | 12 |', '| a | b |\n| - | - |\n| size | 16 |', [['12', '16']]],
  [
    'indented code',
    '- x\n\n  ```\n  a = 1\n  b = 2\n  ```',
    '- x\n\n  ```\n  a = 1\n  b = 3\n  ```',
    [['2', '3']],
  ],
  ['a heading', '## Timing', '## Delays', [['Timing', 'Delays']]],
  ['a script without spaces', '客户端必须重试', '客户端可以重试', [['必须', '可以']]],
])('offsets hold for %s', (_, before, after, expected) => {
  expect(sources(before, after)).toEqual(expected);
});

test('a deletion has its place in the new text', () => {
  const [change] = changes('Keep the old key safe.', 'Keep the key safe.');
  expect(change).toMatchObject({ edits: [{ removed: 'old', added: '', after: { start: 8, end: 8 } }] });
});

test('wrapping, emphasis, comments and metadata are no change', () => {
  const after = '---\ntitle: B\n---\n\nOne *two*\nthree.\n\n<!-- note -->';
  expect(kinds('---\ntitle: A\n---\n\nOne two three.', after)).toEqual(['same One two\nthree.']);
});

test('a moved block is listed once, and a removed one where it stood', () => {
  expect(
    kinds(
      'Alpha.\n\nBeta.\n\nGone now.\n\nGamma.\n\nDelta.',
      'Beta.\n\nGamma.\n\nDelta.\n\nAlpha.\n\nFresh words.',
    ),
  ).toEqual([
    'same Beta.',
    'removed Gone now.',
    'same Gamma.',
    'same Delta.',
    'moved Alpha.',
    'added Fresh words.',
  ]);
});

test('a changed link is a change without edits', () => {
  expect(changes('See [this](a.md).', 'See [this](b.md).')).toMatchObject([
    { kind: 'changed', edits: [], after: { links: ['b.md'] } },
  ]);
});

test('every row of a long table finds its twin', () => {
  const table = (word) =>
    `| a | b |\n| - | - |\n${Array.from({ length: 3000 }, (_, at) => `| row${at} | is ${word} here |\n`).join('')}`;
  const edited = changes(table('old'), table('new')).filter((each) => each.kind === 'changed');
  expect(edited.filter(({ edits }) => edits.length === 1 && edits[0].added === 'new')).toHaveLength(3000);
});
