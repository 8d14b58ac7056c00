import { expect, test } from 'vitest';
import { requirementsOf } from '../../src/model/requirements.ts';
import { parse, spec } from '../support/spec.ts';

const read = (body: string) => requirementsOf(parse(spec(body)));

test('each sentence with a keyword is one requirement, at its level', () => {
  const body =
    'A peer waits. It **MUST\nNOT** send `a. B`, e.g. Twice. A key is REQUIRED. Padding is OPTIONAL.';
  expect(read(body).map(({ level, text }) => [level, text])).toEqual([
    ['MUST NOT', 'It MUST NOT send a. B, e.g. Twice.'],
    ['MUST', 'A key is REQUIRED.'],
    ['MAY', 'Padding is OPTIONAL.'],
  ]);
});

test.each([
  'The key words "MUST" and "MAY" are to be interpreted as in RFC 2119.',
  'Write `MUST` or MUST_RETRY.\n\n```text\nA peer MUST wait.\n```',
  '### What a peer MUST do',
  'A peer must wait.',
  '<h3>What a peer MUST do</h3>\n<pre>A peer MUST wait.</pre>\n<!-- A peer MUST wait. -->',
])('%s holds none', (body) => {
  expect(read(body)).toEqual([]);
});

test('an id survives edits around it and rewrapping', () => {
  const [before] = read('A peer MUST wait.');
  expect(read('### Timing\n\nA relay MAY drop it. A peer\nMUST wait.')[1]?.id).toBe(before?.id);
});

test('repeated sentences have ids of their own', () => {
  expect(new Set(read('It MUST wait. It MUST wait. It MUST wait.').map(({ id }) => id)).size).toBe(3);
});

test('a cell is named by its row', () => {
  expect(read('| Field | Use |\n| - | - |\n| clock | REQUIRED |')[0]?.text).toBe('clock: REQUIRED');
});

test('a block of HTML holds requirements too, in the order of the text', () => {
  const body = [
    'A host MAY leave.',
    '<details><summary>Timing</summary>\nIt is slow. A peer <b>MUST</b>\nNOT wait &gt; <code>t. MAY</code>.\n</details>',
    '<table><tr><td>1</td><td>clock</td><td>REQUIRED</td></tr>\n<tr><td>2</td><td>text</td><td>OPTIONAL</td></tr></table>',
    '> <ul><li>A relay SHOULD\n> drop it<li>or<br>keep it</ul>',
  ].join('\n\n');
  const text = spec(body);
  expect(
    read(body).map((each) => [each.level, each.text, text.slice(each.range.start, each.range.end)]),
  ).toEqual([
    ['MAY', 'A host MAY leave.', 'A host MAY leave.'],
    ['MUST NOT', 'A peer MUST NOT wait > t. MAY.', 'A peer <b>MUST</b>\nNOT wait &gt; <code>t. MAY</code>.'],
    ['MUST', 'clock: REQUIRED', 'REQUIRED'],
    ['MAY', 'text: OPTIONAL', 'OPTIONAL'],
    ['SHOULD', 'A relay SHOULD drop it', 'A relay SHOULD\n> drop it'],
  ]);
});
